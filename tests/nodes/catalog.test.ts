import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Ajv from 'ajv/dist/2020';
import { describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import { generatedFiles } from '../../scripts/generated-files';
import { offersByCategory } from '../../src/editor/canvas/search';
import { layersVolume } from '../../src/geometry/layers/layers';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { regionArea } from '../../src/geometry/plane/region';
import { readLiteral } from '../../src/graph/accept';
import { writeGraph } from '../../src/graph/graph-file';
import { overlappingItems } from '../support/canvas';
import { dauber } from '../support/cli';
import { evaluate, example, EXAMPLES, graphOf } from '../support/engine';

const validate = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync('docs/graph.schema.json', 'utf8')),
);

test.each([...registry.values()])('$id has help, and defaults within its own limits', (node) => {
  expect(node.help).toMatch(/\.$/);
  for (const [key, spec] of [...Object.entries(node.inputs), ...Object.entries(node.outputs)]) {
    expect(spec.help, key).toMatch(/\.$/);
    if (spec.default !== undefined) readLiteral(spec.default, key, spec);
  }
});

test('each file in nodes/ is in the palette, the command line and the reference', async () => {
  const palette = offersByCategory(registry).flatMap(([, offers]) =>
    offers.map(({ title }) => title),
  );
  const { stdout } = await dauber('.', ['nodes']);
  const reference = readFileSync('docs/nodes.md', 'utf8');
  const paths = readdirSync('nodes', { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\/.*\.ts$/.test(path),
  );
  expect(paths.length).toBeGreaterThan(70);
  for (const path of paths) {
    const { id, title } = (await import(resolve('nodes', path))).default;
    expect([palette.includes(title), stdout.includes(id), reference.includes(id)], path).toEqual([
      true,
      true,
      true,
    ]);
  }
});

test.each([...generatedFiles()])('%s is current; if not, run `npm run generate`', (path, bytes) => {
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

describe.each(EXAMPLES)('the example %s', (name) => {
  const text = readFileSync(`graphs/${name}.json`, 'utf8');

  test('is saved as it was read, and meets the schema', () => {
    expect(writeGraph(example(name))).toBe(text);
    expect(validate(JSON.parse(text)), JSON.stringify(validate.errors)).toBe(true);
  });

  test('explains itself, has a thumbnail, and has nothing on top of anything else', () => {
    const document = example(name);
    expect(document.notes.length).toBeGreaterThan(0);
    expect(existsSync(`public/thumbnails/${name}.jpg`), 'run `npm run screenshots`').toBe(true);
    expect(overlappingItems(document)).toEqual([]);
  });
});

test.each([{ layerHeight: 0 }, { layerHeight: 'thin' }, { colour: 1 }])(
  'the schema refuses %o',
  (values) => {
    const nodes = [{ id: 'slice', type: 'region.slice', values }];
    expect(validate({ format: 'dauber-graph', version: 1, nodes })).toBe(false);
  },
);

test('offsets and booleans work on regions, on layers, and between the two', async () => {
  const { outputs, errors } = await evaluate(
    graphOf({
      box: ['solid.box', { height: 10 }],
      layers: ['region.slice', { layerHeight: 1 }, { mesh: 'box.mesh' }],
      section: ['region.section', {}, { mesh: 'box.mesh' }],
      inset: ['region.offset', { distance: -5 }, { shape: 'section.region' }],
      grown: ['region.offset', { distance: 1, corners: 'sharp' }, { shape: 'layers.layers' }],
      tube: [
        'region.boolean',
        { operation: 'difference' },
        { first: 'grown.shape', second: 'inset.shape' },
      ],
      thin: ['region.slice', { layerHeight: 0.3 }, { mesh: 'box.mesh' }],
      mixed: ['region.boolean', {}, { first: 'layers.layers', second: 'thin.layers' }],
      misused: ['toolpath.walls', {}, { layers: 'inset.shape' }],
    }),
  );
  expect(regionArea(outputs('inset').shape)).toBe(100);
  expect(layersVolume(outputs('tube').shape)).toBe(10 * (22 * 22 - 100));
  expect(errors).toEqual([
    expect.stringMatching(/^Region Boolean \(mixed\): The layers do not line up/),
    'Walls (misused): Layers needs layers, but gets a region.',
  ]);
});

test('Transform scales, rotates and moves, about the origin or the center', async () => {
  const values = { scale: 2, rotate: [0, 90, 0], move: [1, 0, 0] };
  const { outputs } = await evaluate(
    graphOf({
      box: ['solid.box', { width: 2, depth: 4, height: 6 }],
      origin: ['mesh.transform', values, { geometry: 'box.mesh' }],
      center: ['mesh.transform', { ...values, pivot: 'center' }, { geometry: 'box.mesh' }],
    }),
  );
  expect(meshBox(outputs('origin').geometry)).toEqual({ min: [1, -4, -2], max: [13, 4, 2] });
  expect(meshBox(outputs('center').geometry)).toEqual({ min: [-5, -4, 1], max: [7, 4, 5] });
});

test.each(['../part', '/tmp/part', 'a\\b', '.hidden', 'a\nb', ''])(
  'an export may not be named %j',
  async (name) => {
    const { errors } = await evaluate(
      graphOf({ box: ['solid.box'], out: ['output.mesh', { name }, { mesh: 'box.mesh' }] }),
    );
    expect(errors).toEqual([expect.stringContaining('not a plain file name')]);
  },
);
