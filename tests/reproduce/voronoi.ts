// Table 4.1 of Aşık's thesis, less the coarse bunny, whose mesh it does not give.

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { boxMesh, coneMesh } from '../../src/geometry/mesh/primitives';
import { rotation, transformMesh } from '../../src/geometry/transform';
import { runOutputs, type Settings } from '../support/command';
import { moveLines } from '../support/gcode';
import { binaryStl } from '../support/meshes';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

function pyramid(side: number, height: number) {
  const top = side - 2 * height * Math.tan((10 * Math.PI) / 180);
  return transformMesh(
    coneMesh(side / Math.SQRT2, top / Math.SQRT2, height, 4),
    rotation([0, 0, 45]),
  );
}

/** The thesis printed with a 0.8 mm nozzle. The prism, which it did not print, needs a larger machine. */
const SMALL_MACHINE = { lineWidth: 0.8, 'machine.nozzle': 0.8 };
const LARGE_MACHINE = { lineWidth: 4, 'machine.nozzle': 4, 'machine.bedSize': '1100,1100,100' };

const CASES = [
  {
    name: 'Cone',
    mesh: coneMesh(20, 15, 30, 64),
    seeds: 40,
    offset: 0.2,
    layerHeight: 0.2,
    published: [26, 2.8],
  },
  {
    name: 'Pyramid',
    mesh: pyramid(67, 50),
    seeds: 10,
    offset: 0.5,
    layerHeight: 0.2,
    published: [4, 0.7],
  },
  {
    name: 'Large pyramid',
    mesh: pyramid(180, 30),
    seeds: 300,
    offset: 0.2,
    layerHeight: 0.2,
    published: [13, 6.1],
  },
  {
    name: 'Prism',
    mesh: boxMesh([1000, 1000, 40]),
    seeds: 4000,
    offset: 0.1,
    layerHeight: 2,
    published: [140, 71],
  },
];

function run(graph: string, settings: Settings, out: string) {
  const start = performance.now();
  const { cells } = runOutputs(graph, settings, out);
  const seconds = (performance.now() - start) / 1000;
  const moves = moveLines(readFileSync(join(out, 'part.gcode'), 'utf8')).join('\n');
  return { cells: String(cells), seconds, moves };
}

export async function reproduceVoronoi(): Promise<void> {
  printHeading([
    'Part',
    'Seeds',
    'Cells',
    'Seconds',
    'Our .ont, kB',
    'Thesis, kB',
    'Thesis packed, kB',
    'Same moves again',
  ]);
  for (const { name, mesh, published, ...settings } of CASES) {
    await withScratchFolder((folder) => {
      const model = join(folder, 'part.stl');
      writeFileSync(model, binaryStl(mesh));
      const all = {
        model,
        solidLayers: 0,
        ...settings,
        ...(settings.layerHeight > 1 ? LARGE_MACHINE : SMALL_MACHINE),
      };
      const first = run('voronoi', all, folder);
      const ont = join(folder, 'part.ont');
      const isSame = run(ont, {}, join(folder, 'again')).moves === first.moves;
      if (!isSame) process.exitCode = 1;
      const sizes = [statSync(ont).size / 1000, ...published.map(String)];
      printRow([
        name,
        String(settings.seeds),
        first.cells,
        first.seconds,
        ...sizes,
        isSame ? 'yes' : 'NO',
      ]);
    });
  }
}
