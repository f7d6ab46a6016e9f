import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Ajv from 'ajv/dist/2020';
import { describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import { generatedFiles } from '../../scripts/generated-files';
import { offersByCategory } from '../../src/editor/canvas/search';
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

test.each(['../part', '/tmp/part', 'a\\b', '.hidden', 'a\nb', ''])(
  'an export may not be named %j',
  async (name) => {
    const { errors } = await evaluate(
      graphOf({ box: ['solid.box'], out: ['output.mesh', { name }, { mesh: 'box.mesh' }] }),
    );
    expect(errors).toEqual([expect.stringContaining('not a plain file name')]);
  },
);
