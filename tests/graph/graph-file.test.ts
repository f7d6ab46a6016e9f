import { describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { defineNode, port } from '../../src/graph/authoring';
import { connect, embedFile, moveNodes, removeNodes } from '../../src/graph/edits';
import { writeGraph } from '../../src/graph/graph-file';
import { readGraph } from '../../src/sharing/open';
import {
  createEngine,
  evaluate,
  example,
  graphOf,
  registryWith,
  withSettings,
} from '../support/engine';
import { binaryStl, cube } from '../support/meshes';

const open = (text: string, known = registry) =>
  readGraph(createFile('g.json', encodeText(text)), known);
const fileOf = (nodes: unknown[], extra = {}) =>
  JSON.stringify({ format: 'dauber-graph', version: 1, nodes, ...extra });

test('ports are matched by name, and a missing one takes its default', async () => {
  const document = open(
    fileOf([
      { wires: { mesh: 'box.mesh' }, type: 'mesh.measure', id: 'measure' },
      { values: { height: 3, width: 5 }, type: 'solid.box', id: 'box' },
    ]),
  );
  expect((await evaluate(document)).outputs('measure').size).toMatchObject({ xyz: [5, 20, 3] });
});

test('the order of keys does not reach the file, and one edit changes one line', () => {
  const saved = (values: Record<string, number>) =>
    writeGraph(graphOf({ box: ['solid.box', values] }));
  expect(saved({ width: 1, depth: 2 })).toBe(saved({ depth: 2, width: 1 }));

  const before = writeGraph(example('print')).split('\n');
  const after = writeGraph(example('print', { infill: 35 })).split('\n');
  expect(after.filter((line, index) => line !== before[index])).toEqual(['        "value": 35']);
});

test('unknown nodes, newer nodes and unknown keys are kept whole', () => {
  const nodes = [
    {
      id: 'odd',
      type: 'future.thing',
      version: 4,
      at: [1, 2],
      values: { deep: { a: [1, { b: null }] } },
      wires: { in: 'box.later' },
      tint: 'red',
    },
    {
      id: 'box',
      type: 'solid.box',
      version: 9,
      at: [3, 4],
      values: { bevel: 2 },
      wires: { width: 'odd.out' },
    },
  ];
  const text = fileOf(nodes, { layersOfFuture: [{ name: 'x' }] });
  expect(JSON.parse(writeGraph(moveNodes(open(text), ['odd'], [0, 0])))).toEqual(JSON.parse(text));
});

test('migrations carry values, wires and outputs through every version', async () => {
  const known = registryWith(
    defineNode({
      id: 'disc',
      title: 'Disc',
      help: '',
      inputs: { radius: port.number({ help: '' }), factor: port.number({ default: 1, help: '' }) },
      outputs: { reach: port.number({ help: '' }) },
      migrations: [
        { inputs: { d: 'diameter', k: 'factor' }, outputs: { out: 'result' } },
        {
          outputs: { result: 'reach' },
          values: ({ diameter, ...rest }) => ({ ...rest, radius: Number(diameter) / 2 }),
        },
      ],
      run: ({ radius, factor }) => ({ reach: radius * factor }),
    }),
  );
  const document = open(
    fileOf([
      { id: 'old', type: 'disc', version: 1, values: { d: 8 }, wires: { k: 'newer.result' } },
      { id: 'newer', type: 'disc', version: 2, values: { diameter: 6 } },
      { id: 'shown', type: 'output.result', wires: { value: 'old.out' } },
    ]),
    known,
  );
  expect((await evaluate(document, createEngine(known))).results.get('shown')).toBe(12);
  expect(open(writeGraph(document), known)).toEqual(document);
});

test('an embedded model survives saving, and goes when nothing names it', async () => {
  const document = open(writeGraph(example('inspect', { model: binaryStl(cube(3)) })));
  expect((await evaluate(document)).results.get('volume')).toBeCloseTo(27);
  expect(withSettings(document, { model: 'sample:gear' }).files).toEqual([]);
  expect(removeNodes(document, ['model']).files).toEqual([]);

  const second = embedFile(
    document,
    { node: 'import', port: 'file' },
    createFile('model.stl', binaryStl(cube(2))),
  );
  expect(second.files.map((file) => file.name)).toEqual(['model.stl', '2-model.stl']);
});

test('a wire of the wrong type, or one that closes a loop, is refused', () => {
  const wire = (from: string, output: string, to: string, input: string) => () =>
    connect(example('print'), registry, { node: from, port: output }, { node: to, port: input });
  expect(wire('load', 'mesh', 'gcode', 'toolpath')).toThrow(
    'G-code Out: Toolpath needs a toolpath, but Mesh of Load Model (load) gives a mesh',
  );
  expect(wire('gcode', 'minutes', 'load', 'scale')).toThrow(/loop/);
  expect(wire('gcode', 'layers', 'slicer', 'walls')).toThrow(/loop/);
  expect(wire('walls', 'value', 'slicer', 'topLayers')).not.toThrow();
});

describe('a file that cannot be opened', () => {
  test.each([
    ['', 'it is empty'],
    [
      '{\n "format": "dauber-graph"\n "nodes": []}',
      'not valid JSON at line 3, column 2: comma expected',
    ],
    [fileOf([{ id: 'a', type: 'x' }]).slice(0, -3), 'cut short'],
    ['[1, 2]', 'not a Dauber graph'],
    [fileOf([], { version: 2 }), 'format version 2'],
    [fileOf([{ id: 'a' }]), '"nodes[0].type" must be text'],
    [fileOf([{ id: 'a.b', type: 'x' }]), '"nodes[0].id" must start with a letter'],
    [fileOf([{ id: 'a', type: 'x', wires: { in: 'b' } }]), 'must be "node.port"'],
    [
      fileOf([
        { id: 'a', type: 'x' },
        { id: 'a', type: 'y' },
      ]),
      'two nodes have the id "a"',
    ],
    ['{"__proto__": {}}', '"__proto__"'],
    ['['.repeat(1e5) + ']'.repeat(1e5), 'nests more than 64 deep'],
    ['['.repeat(1e5), 'not valid JSON'],
  ])('names the cause (%#)', (text, cause) => {
    expect(() => open(text)).toThrow(cause);
  });
});
