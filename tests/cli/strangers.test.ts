// A graph from anyone is safe to open and to run.

import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { registry } from '../../nodes';
import { serveSite } from '../../src/cli/site-server';
import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { writeGraph } from '../../src/graph/graph-file';
import { readGraph } from '../../src/sharing/open';
import { dauber, scratchFolder } from '../support/cli';
import { evaluate, graphOf } from '../support/engine';
import { binaryStl, cube } from '../support/meshes';

test.each([
  '../secret.stl',
  '..\\secret.stl',
  'a/../../secret.stl',
  'link.stl',
  'linked/secret.stl',
  'sample:../../../secret',
  'hash:0/../secret.stl',
  'ABSOLUTE',
])('the path %s neither reads nor packs what is outside the folder', async (path) => {
  const folder = scratchFolder({ 'secret.stl': binaryStl(cube(5)) });
  mkdirSync(join(folder, 'theirs'));
  symlinkSync(join(folder, 'secret.stl'), join(folder, 'theirs/link.stl'));
  symlinkSync(folder, join(folder, 'theirs/linked'));
  const file = path === 'ABSOLUTE' ? join(folder, 'secret.stl') : path;
  writeFileSync(
    join(folder, 'theirs/graph.json'),
    writeGraph(
      graphOf({
        model: ['mesh.import', { file }],
        out: ['output.mesh', {}, { mesh: 'model.mesh' }],
      }),
    ),
  );
  expect((await dauber(folder, ['run', 'theirs/graph.json', '--out', 'out'])).code).toBe(1);
  await dauber(folder, ['pack', 'theirs/graph.json', '--out', 'packed.json']);
  expect(existsSync(join(folder, 'out'))).toBe(false);
  expect(
    existsSync(join(folder, 'packed.json')) &&
      readFileSync(join(folder, 'packed.json'), 'utf8').includes('base64'),
  ).toBe(false);
});

const EXPORTS = [...registry.values()]
  .filter(({ role, inputs }) => role === 'export' && inputs.name)
  .map(({ id }) => id);

test('no export can be named into another folder', async () => {
  const shapes = {
    box: ['solid.box', { height: 1 }],
    cut: ['region.slice', {}, { mesh: 'box.mesh' }],
    walls: ['toolpath.walls', {}, { layers: 'cut.layers' }],
    link: ['toolpath.link', {}, { paths: 'walls.paths' }],
    timed: ['toolpath.trajectory', {}, { toolpath: 'link.toolpath' }],
    beam: ['mechanics.beam', { grid: '4x2' }],
    solved: ['mechanics.analyze', {}, { problem: 'beam.problem' }],
  };
  const sources = {
    mesh: 'box.mesh',
    layers: 'cut.layers',
    shape: 'cut.layers',
    toolpath: 'link.toolpath',
    table: 'timed.table',
    field: 'solved.field',
  };
  const writers = EXPORTS.map((type, index) => [
    `out${index}`,
    [
      type,
      { name: '../escaped' },
      Object.fromEntries(
        Object.entries(sources).filter(([key]) => key in (registry.get(type)?.inputs ?? {})),
      ),
    ],
  ]);
  const { files, states } = await evaluate(graphOf({ ...shapes, ...Object.fromEntries(writers) }));
  expect(files).toEqual([]);
  expect(
    writers.filter(([id]) => states.get(id)?.error?.includes('not a plain file name')).length,
  ).toBeGreaterThanOrEqual(6);
});

test.each(['__proto__', 'constructor', 'toString'])(
  'the name %s changes no prototype',
  async (name) => {
    const texts = [
      `{"format":"dauber-graph","version":1,"nodes":[{"id":"a","type":"solid.box","values":{"${name}":{"polluted":1}}}]}`,
      `{"format":"dauber-graph","version":1,"${name}":{"polluted":1},"nodes":[{"id":"${name}","type":"${name}","wires":{"${name}":"${name}.${name}"}}]}`,
      writeGraph(
        graphOf({
          a: ['input.slider', { name }],
          b: ['output.result', { name }, { value: 'a.value' }],
        }),
      ),
    ];
    for (const text of texts) {
      const opened = await Promise.resolve()
        .then(() => evaluate(readGraph(createFile('a.json', encodeText(text)), registry)))
        .catch((error) => ({ errors: [error.name] }));
      expect(opened.errors.filter((error) => /unexpectedly|TypeError/.test(error))).toEqual([]);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);

test.each([
  'process.exit(1)',
  'globalThis',
  'this',
  'a.constructor',
  'constructor("return 1")()',
  'sin.constructor(1)',
  'a["constructor"]',
  '__proto__',
  'toString(1)',
  'import("fs")',
  '`${a}`',
  'a = 1',
  '(() => 1)()',
])('the formula %s is refused', async (formula) => {
  const { errors } = await evaluate(
    graphOf({ number: ['math.expression', { formula }], field: ['field.formula', { formula }] }),
  );
  expect(errors).toEqual([0, 1].map(() => expect.not.stringContaining('unexpectedly')));
});

test('the server gives out its folder alone, to this machine alone', async () => {
  const folder = scratchFolder({ 'secret.txt': 'secret', 'site-beside.txt': 'secret' });
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'site/index.html'), 'page');
  const server = await serveSite(join(folder, 'site'), 0, {});
  onTestFinished(() => void server.close());
  const { address, port } = server.address() as AddressInfo;
  const statusOf = (path: string) =>
    new Promise((done) =>
      get({ host: address, port, path, agent: false }, (response) =>
        done(response.resume().statusCode),
      ),
    );

  expect([address, await statusOf('/')]).toEqual(['127.0.0.1', 200]);
  for (const path of [
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/..\\secret.txt',
    '/../site-beside.txt',
    `/${folder}/secret.txt`,
    '/%00',
    '/%',
  ])
    expect([path, await statusOf(path)]).toEqual([path, 404]);
});
