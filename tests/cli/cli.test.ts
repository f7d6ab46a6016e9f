import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { registry } from '../../nodes';
import { meshVolume } from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { changeNode } from '../../src/graph/edits';
import { writeGraph } from '../../src/graph/graph-file';
import { dauber, scratchFolder } from '../support/cli';
import { BIN } from '../support/command';
import { example } from '../support/engine';
import { parseMoves } from '../support/gcode';
import { binaryStl, block, cube, picture, read } from '../support/meshes';

function rewired(id: string, wires: Record<string, string>): string {
  return writeGraph(
    changeNode(example('print'), id, (node) => ({ wires: { ...node.wires, ...wires } })),
  );
}

test('inspect reports a mesh as JSON and writes it', async () => {
  const folder = scratchFolder({ 'my part.stl': binaryStl(block([0, 0, 0], [1, 2, 3])) });
  const words = [
    'run',
    'inspect',
    '--set',
    'model=my part.stl',
    '--set',
    'scale=2',
    '--set',
    'up=y',
    '--out',
    'a/b',
    '--json',
  ];
  const { code, stdout, stderr } = await dauber(folder, words);
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual({
    ok: true,
    outputs: { triangles: 12, volume: expect.closeTo(48), size: [2, 6, 4] },
    files: [expect.stringMatching(/a.b.part\.stl$/)],
    nodes: expect.arrayContaining([
      { id: 'import', type: 'mesh.import', status: 'done', ms: expect.any(Number) },
    ]),
    warnings: [],
    errors: [],
  });
  expect(meshVolume(read(readFileSync(join(folder, 'a/b/part.stl'))).mesh)).toBeCloseTo(48);
});

test('the G-code is the same with any number of workers, and under a German locale', async () => {
  const folder = scratchFolder();
  const print = async (jobs: string, env = {}) => {
    await dauber(
      folder,
      ['run', 'print', '--set', 'scale=0.6', '--jobs', jobs, '--out', jobs],
      env,
    );
    return readFileSync(join(folder, jobs, 'part.gcode'), 'utf8');
  };
  const alone = await print('1');
  expect(parseMoves(alone).length).toBeGreaterThan(10_000);
  expect((await print('3', { LC_ALL: 'de_DE.UTF-8', LANG: 'de_DE.UTF-8' })) === alone).toBe(true);
});

test('a model that is overwritten between two runs gives the new result', async () => {
  const folder = scratchFolder({
    'graph.json': writeGraph(example('inspect', { model: 'model.stl' })),
  });
  const volumeOf = async (side: number) => {
    writeFileSync(join(folder, 'model.stl'), binaryStl(cube(side)));
    return JSON.parse((await dauber(folder, ['run', 'graph.json', '--json'])).stdout).outputs
      .volume;
  };
  expect([await volumeOf(2), await volumeOf(3)]).toEqual([expect.closeTo(8), expect.closeTo(27)]);
});

describe('bad input gives one message, no stack trace and no file', () => {
  const files = {
    'cut.stl': binaryStl(sphereMesh(10, 16)).slice(0, 3000),
    'empty.stl': '',
    'picture.stl': picture(),
    'broken.json': '{ "format": "dauber-graph", "nodes": [ } ',
    'cycle.json': rewired('slicer', { walls: 'gcode.layers' }),
    'miswired.json': rewired('gcode', { toolpath: 'load.mesh' }),
  };

  test.each([
    [
      'run print --set model=cut.stl',
      1,
      'Import Mesh (load/import): Cannot read "cut.stl": it is cut short',
    ],
    ['run print --set model=empty.stl', 1, 'it is empty'],
    ['run print --set model=picture.stl', 1, 'it is a PNG picture'],
    ['run print --set model=gone.stl', 1, 'there is no such file'],
    ['run broken.json', 1, 'not valid JSON at line 1'],
    ['run cycle.json', 1, 'loop: gcode → slicer/shell → slicer/skins'],
    ['run miswired.json', 1, 'G-code Out (gcode): Toolpath needs a toolpath'],
    [
      'run print --set layerHeight=0',
      1,
      'Slice (slicer/slice): Layer Height must be at least 0.01 mm, but is 0 mm',
    ],
    ['run print --set printer=toaster', 1, 'Choice (printer): Value must be "generic"'],
    ['run print --set walls=2.5', 1, 'must be a whole number'],
    ['run inspect --out cut.stl', 1, 'Cannot write'],
    ['check cycle.json', 1, 'loop'],
    ['check miswired.json', 1, 'needs a toolpath'],
    ['check print --set layerHeight=0', 1, 'at least 0.01 mm'],
    ['check print --set model=gone.stl', 1, 'there is no such file'],
    ['run print --set layerHeight=0,2', 2, 'Write decimals with a point'],
    ['run print --set colour=red', 2, 'no input "colour"'],
    ['run print --set slicer.mesh=1', 2, 'no input "mesh" that can be set'],
    ['run print --set slicer/skins.anchor=-1', 1, 'Skins (slicer/skins): Anchor must be at least'],
    ['run print --set infill', 2, 'NAME=VALUE'],
    ['run print --jobs 0', 2, '--jobs needs a whole number'],
    ['run print --fast', 2, "'--fast'"],
    ['run nothing', 2, 'The examples are'],
    ['run', 2, 'needs a graph'],
    ['fly', 2, 'no command "fly"'],
  ])('%s', async (call, expectedCode, cause) => {
    const folder = scratchFolder(files);
    const { code, stderr } = await dauber(folder, call.split(' '));
    expect(stderr.split('\n')).toEqual([expect.stringContaining(cause), '']);
    expect(code).toBe(expectedCode);
    expect(readdirSync(folder).toSorted()).toEqual(Object.keys(files).toSorted());
  });

  test('and is reported as JSON when asked', async () => {
    const { stdout } = await dauber(scratchFolder(files), ['run', 'broken.json', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      files: [],
      errors: [expect.any(String)],
    });
  });
});

test("a stored path stays in the graph's folder, and a given one may be anywhere", async () => {
  const folder = scratchFolder({ 'outside.stl': binaryStl(cube(2)) });
  mkdirSync(join(folder, 'shared'));
  symlinkSync(join(folder, 'outside.stl'), join(folder, 'shared/link.stl'));

  for (const model of [
    '../outside.stl',
    '..\\outside.stl',
    join(folder, 'outside.stl'),
    'link.stl',
    'sample:../x',
  ]) {
    writeFileSync(join(folder, 'shared/graph.json'), writeGraph(example('inspect', { model })));
    const { stderr } = await dauber(folder, ['run', 'shared/graph.json']);
    expect(stderr).toMatch(/leaves the graph's folder|no built-in sample/);
  }
  expect(
    (await dauber(folder, ['run', 'shared/graph.json', '--set', 'model=outside.stl'])).code,
  ).toBe(0);
});

test('check passes an example, and nodes lists every node', async () => {
  expect(await dauber('.', ['check', 'graphs/print.json'])).toMatchObject({ code: 0, stderr: '' });
  const listed: { id: string }[] = JSON.parse((await dauber('.', ['nodes', '--json'])).stdout);
  expect(listed.map((node) => node.id)).toEqual([...registry.keys()]);
});

test('with no command it serves the built site, isolated, on loopback', async () => {
  const server = spawn(process.execPath, [BIN, '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, 'data'))) ?? [
    '',
  ];

  const page = await fetch(address);
  expect(await page.text()).toContain('<title>Dauber</title>');
  expect(page.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  expect((await fetch(`${address}/..%2f..%2fpackage.json`)).status).toBe(404);
  expect((await dauber('.', ['--port', new URL(address).port])).stderr).toContain(
    'another program is using it',
  );
});
