import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { dauber, scratchFolder } from '../support/cli';
import { moveLines } from '../support/gcode';
import { binaryStl, cube } from '../support/meshes';

async function movesFrom(folder: string, ...words: string[]): Promise<string> {
  expect((await dauber(folder, ['run', ...words, '--out', 'out'])).code).toBe(0);
  return moveLines(readFileSync(join(folder, 'out/part.gcode'), 'utf8')).join('\n');
}

test('a packed graph, part.ont and the G-code all run without the model, to the same moves', async () => {
  const folder = scratchFolder({ 'cube.stl': binaryStl(cube(10)) });
  const settings = ['--set', `model=${join(folder, 'cube.stl')}`, '--set', 'seeds=6'];
  const first = await movesFrom(folder, 'voronoi', ...settings);
  for (const name of ['packed.ont', 'packed.json'])
    await dauber(folder, ['pack', 'voronoi', ...settings, '--out', name]);
  rmSync(join(folder, 'cube.stl'));

  expect(readFileSync(join(folder, 'packed.ont'), 'utf8')).not.toContain(folder);
  for (const graph of ['packed.ont', 'packed.json', 'out/part.ont', 'out/part.gcode']) {
    expect((await movesFrom(folder, graph)) === first, graph).toBe(true);
  }
  expect((await dauber(folder, ['pack', 'voronoi'])).code).toBe(2);
});

test('G-code with a big model finds it beside itself by its hash, or asks for it', async () => {
  const folder = scratchFolder({ 'ball.stl': binaryStl(sphereMesh(4, 200)) });
  const first = await movesFrom(folder, 'print', '--set', 'model=ball.stl');
  expect((await dauber(folder, ['run', 'out/part.gcode'])).stderr).toContain('needs "ball.stl"');
  renameSync(join(folder, 'ball.stl'), join(folder, 'out/ball.stl'));
  expect((await movesFrom(folder, 'out/part.gcode')) === first).toBe(true);
});
