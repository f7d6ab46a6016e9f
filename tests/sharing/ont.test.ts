import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { registry } from '../../nodes';
import { inputFault } from '../../src/base/errors';
import { createFile } from '../../src/formats/file';
import { readMeshFile } from '../../src/formats/import-mesh';
import { encodeText } from '../../src/formats/text';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import type { GraphDocument } from '../../src/graph/document';
import { addNode, changeNode, embedFile } from '../../src/graph/edits';
import { readReference } from '../../src/graph/files';
import { documentFromJson } from '../../src/graph/graph-file';
import { customCodeInputs } from '../../src/sharing/machine-code';
import { readGraph, readLink } from '../../src/sharing/open';
import { Recipe } from '../../src/sharing/recipe';
import { evaluate, example, files } from '../support/engine';
import { moveLines, textOf } from '../support/gcode';
import { binaryStl, block, facets, objText, picture, textStl } from '../support/meshes';

const open = (content: string | Uint8Array, name = 'part.ont') =>
  readGraph(
    createFile(name, typeof content === 'string' ? encodeText(content) : content),
    registry,
  );
const recipeOf = (document: GraphDocument) => new Recipe(document, registry, files);
const modelOf = (document: GraphDocument) =>
  readReference(`embedded:${document.files[0].name}`, document, files);

async function movesOf(document: GraphDocument): Promise<string> {
  const report = await evaluate(document);
  expect(report.errors).toEqual([]);
  return moveLines(textOf(report.files[0].bytes)).join('\n');
}

const part = block([0, 0, 0], [20, 16, 3]);
const small = example('voronoi', { model: binaryStl(sphereMesh(6, 16)), seeds: 7, offset: 1 });
const ours = await recipeOf(small).ont();

const thesis = `[OFFSET_VALUE]\n0.3\n[LAYER_HEIGHT]\n0.15\n[VORONOI_SEED_COORDINATES]\n-5.0,0.0,0.0\n5.0,1.5,0.0\n[BREP_PART_STL]\n${textStl(part)}`;
const figure = thesis
  .replace('0.3', '0.3 //An example\n')
  .replace('[VORONOI_SEED_COORDINATES]', '\n[INITIAL_LAYER_VORONOI_SEED_COORDINATES]\nX,Y,Z');

describe("the thesis's file", () => {
  test('opens as a Voronoi graph with its own seeds, in both spellings', async () => {
    const { outputs, results } = await evaluate(open(thesis));
    expect([...outputs('scatter').points.positions]).toEqual([105, 110, 0, 115, 111.5, 0]);
    expect([
      outputs('offset').value,
      outputs('slice').layers.layers.length,
      results.get('cells'),
    ]).toEqual([0.3, 20, 2]);
    expect(open(figure)).toEqual(open(thesis));
  });

  test("may have its seeds in the mesh's own frame", () => {
    expect(open(thesis.replace('-5.0,0.0', '5,8').replace('5.0,1.5', '15,9.5'))).toEqual(
      open(thesis),
    );
  });

  test('is written so that it gives the same moves', async () => {
    const { document, id } = addNode(small, registry.get('voronoi.export'), [0, 0]);
    const wires = {
      mesh: 'load.mesh',
      seeds: 'scatter.points',
      offset: 'offset.value',
      layerHeight: 'layerHeight.value',
    };
    const { outputs } = await evaluate(changeNode(document, id, () => ({ wires })));
    expect((await movesOf(open(outputs(id).file.bytes))) === (await movesOf(small))).toBe(true);
  });
});

describe('our file', () => {
  test('gives the same moves, and the same text again', async () => {
    expect((await movesOf(open(ours))) === (await movesOf(small))).toBe(true);
    expect(await recipeOf(open(ours)).ont()).toBe(ours);
  });

  test('leaves out defaults, and takes a value that a person edits', async () => {
    const text = await recipeOf(example('print', { 'gcode.name': 'part.gcode' })).ont();
    expect(text).not.toContain('part.gcode');
    expect(open(text.replace('Print a mesh', 'Würfel (groß)')).title).toBe('Würfel (groß)');
    const { outputs } = await evaluate(
      open(text.replace('value = 20', 'value=.5e2   // denser')),
      undefined,
      ['infill'],
    );
    expect(outputs('infill').value).toBe(50);
  });

  test.each([
    ['binary STL', binaryStl],
    ['OBJ in double precision', (mesh) => encodeText(objText(mesh))],
  ])('packs a %s to the last bit', async (_, write) => {
    const bytes = write(sphereMesh(Math.PI, 24));
    const text = await recipeOf(example('inspect', { model: bytes })).ont();
    expect(facets(readMeshFile((await modelOf(open(text))).bytes).mesh)).toEqual(
      facets(readMeshFile(bytes).mesh),
    );
    expect(text.length).toBeLessThan(bytes.length / 2);
  });

  test('carries a file that is no mesh byte for byte', async () => {
    const document = embedFile(
      example('inspect'),
      { node: 'model', port: 'value' },
      createFile('a "b" // c', picture()),
    );
    expect(await modelOf(open(await recipeOf(document).ont()))).toEqual(
      createFile('a "b" // c', picture()),
    );
  });

  test('carries any text, any value and unknown nodes', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('[END]', 'a // b', 'true', '1e3', 'x\n[NODES]', 'a: b'),
    );
    await fc.assert(
      fc.asyncProperty(text, text, fc.jsonValue({ maxDepth: 2 }), async (title, type, value) => {
        fc.pre(!JSON.stringify(value).includes('__proto__'));
        const node = {
          id: 'odd',
          type,
          version: 3,
          at: [-1.5, 2],
          values: { title, value },
          wires: { input: 'odd.out' },
          [`x${title}`]: value,
        };
        const data = JSON.parse(
          JSON.stringify({
            format: 'dauber-graph',
            version: 1,
            title,
            nodes: [node],
            later: value,
          }),
        );
        const document = documentFromJson(data, registry);
        expect(open(await recipeOf(document).ont())).toEqual(document);
      }),
      { numRuns: 300 },
    );
  });
});

describe.each([
  ['ours', ours],
  ["the thesis's", figure],
])('%s', (_, text) => {
  test.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', new Uint8Array(Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['lower-case headings', text.replace(/^\[.*\]$/gm, (heading) => heading.toLowerCase())],
    ['blank lines and indents', text.replaceAll('\n', '\n \n\t')],
  ])('reads the same with %s', (_variant, content) => expect(open(content)).toEqual(open(text)));

  test('names the line that is damaged', () => {
    const rows = text.trimEnd().split('\n');
    const unnamed = [...rows.keys()].filter((row) => {
      const fault = inputFault(() => open(rows.with(row, '?!').join('\n')));
      return !new RegExp(`line ${row + 1}\\b`).test(fault ?? '');
    });
    // A damaged heading leaves its lines to the section before it, which may be found wanting first.
    expect(unnamed.filter((row) => !rows[row].startsWith('['))).toEqual([]);
  });

  test('is refused wherever it is cut short', () => {
    for (let length = 40; length < text.length - 20; length += 37) {
      expect(() => open(text.slice(0, length))).toThrow(/line \d+/);
    }
  });
});

test('one changed letter of packed data is noticed', () => {
  const at = ours.length - 60;
  expect(() =>
    open(ours.slice(0, at) + (ours[at] === 'A' ? 'B' : 'A') + ours.slice(at + 1)),
  ).toThrow(/line \d+ starts packed data that is damaged/);
});

describe('links and recipes', () => {
  const gcodeOf = async (document: GraphDocument) =>
    recipeOf(document).attachTo((await evaluate(document)).files[0]);

  test('a link holds the graph, and a cut one says so', async () => {
    const { fragment, leftOut } = await recipeOf(small).link();
    expect([readLink(fragment, registry), leftOut]).toEqual([open(ours), []]);
    expect(fragment).toMatch(/^#graph=[\w-]+$/);
    expect(() => readLink(fragment.slice(0, -200), registry)).toThrow(
      'Cannot open the link: it is damaged or cut short.',
    );
    expect(readLink('#other', registry)).toBeUndefined();
  });

  test('G-code reopens its graph, and no text of the graph breaks out of the comment', async () => {
    const titled = { ...small, title: 'x\nM104 S500' };
    const text = textOf((await gcodeOf(titled)).bytes);
    expect(
      text
        .slice(text.indexOf('; dauber recipe'))
        .split('\n')
        .filter((line) => !/^(; [\w -]+)?$/.test(line)),
    ).toEqual([]);
    expect(open(text.replaceAll('\n', '\r\n'), 'part.gcode')).toEqual({
      ...open(ours),
      title: titled.title,
    });
  });

  test('the recipe can be switched off', async () => {
    const { bytes } = await gcodeOf(
      changeNode(small, 'gcode', () => ({ values: { recipe: false } })),
    );
    expect(() => open(bytes, 'part.gcode')).toThrow(/no recipe/);
  });

  test('a big model is named by its hash, and asked for', async () => {
    const { fragment, leftOut } = await recipeOf(
      example('inspect', { model: binaryStl(sphereMesh(9, 200)) }),
    ).link();
    expect([fragment.length < 2000, leftOut]).toEqual([true, ['model.stl']]);
    expect((await evaluate(readLink(fragment, registry))).errors).toEqual([
      expect.stringContaining('needs "model.stl"'),
    ]);
  });

  test('custom start and end code are found', () => {
    expect(customCodeInputs(small, registry)).toEqual([]);
    expect(customCodeInputs(example('print', { 'machine.endCode': 'M84' }), registry)).toEqual([
      { node: 'machine', port: 'endCode' },
    ]);
  });
});
