import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registry } from '../../nodes';
import { createFile } from '../../src/formats/file';
import { addNote, groupNodes } from '../../src/graph/annotations';
import { clusterFile, foldNodes, isClusterFile, unfoldNode } from '../../src/graph/cluster-edits';
import type { GraphDocument } from '../../src/graph/document';
import { markNodes, setValue } from '../../src/graph/edits';
import { copyItems, pasteItems } from '../../src/graph/fragments';
import { documentFromJson, writeGraph } from '../../src/graph/graph-file';
import { readGraph } from '../../src/sharing/open';
import { Recipe } from '../../src/sharing/recipe';
import { boxChain } from '../support/canvas';
import { evaluate, files, graphOf } from '../support/engine';

const sums = graphOf({
  start: ['input.slider', { value: 3 }],
  list: ['math.range', { end: 9, count: 3 }, { start: 'start.value' }],
  double: ['math.operation', { operation: 'multiply', b: 2 }, { a: 'list.values' }],
  plus: ['math.operation', {}, { a: 'double.value', b: 'start.value' }],
  last: ['list.item', { index: -1 }, { list: 'plus.value' }],
  all: ['output.result', {}, { value: 'plus.value' }],
  one: ['output.result', {}, { value: 'last.item' }],
});
const CHAIN = ['list', 'double', 'plus', 'last'];

async function resultsOf(document: GraphDocument) {
  const { outputs, errors } = await evaluate(document);
  expect(errors).toEqual([]);
  return [outputs('all').value, outputs('one').value];
}

test('folding any stretch of a chain, again and again, and unfolding it, keeps the results', async () => {
  const stretch = fc.tuple(fc.nat(3), fc.nat(3));
  await fc.assert(
    fc.asyncProperty(stretch, async ([from, length]) => {
      const once = foldNodes(sums, registry, CHAIN.slice(from, from + length + 1));
      const twice = foldNodes(once.document, registry, [once.id]);
      const back = unfoldNode(twice.document, registry, twice.id);
      for (const { document } of [once, twice, back]) {
        expect(await resultsOf(document)).toEqual([[9, 15, 21], 21]);
      }
    }),
    { numRuns: 25 },
  );
});

test('nodes cannot be folded around one that stays outside', () => {
  expect(() => foldNodes(sums, registry, ['list', 'plus'])).toThrow(
    'Select the nodes in between too',
  );
});

test('a cluster is used twice with its own values, and goes to another graph as a file', async () => {
  const { document, id } = foldNodes(boxChain(), registry, ['box', 'measure']);
  const file = documentFromJson(
    JSON.parse(writeGraph(clusterFile(document, registry, id))),
    registry,
  );
  expect(isClusterFile(file)).toBe(true);

  for (const target of [document, sums]) {
    const pasted = pasteItems(target, file, [0, 0]);
    const [copy] = pasted.ids.values();
    const { outputs } = await evaluate(setValue(pasted.document, { node: copy, port: 'width' }, 7));
    expect(pasted.document.clusters).toHaveLength(1);
    expect(outputs(copy).volume).toBeCloseTo(7 * 2 * 3);
  }
});

test('a cluster that holds itself gives one message', async () => {
  const nodes = [{ id: 'again', type: 'cluster.knot' }];
  const json = {
    format: 'dauber-graph',
    version: 1,
    nodes,
    clusters: [{ id: 'knot', title: 'Knot', nodes }],
  };
  const open = async () => (await evaluate(documentFromJson(json, registry))).errors;
  expect(await open().catch((error) => [error.message])).toEqual([
    expect.stringContaining('itself'),
  ]);
});

test('clusters, notes, groups and marks pass whole through an .ont file', async () => {
  const marked = markNodes(
    markNodes(sums, ['last'], 'mode', 'bypassed'),
    ['plus'],
    'preview',
    true,
  );
  const folded = foldNodes(marked, registry, ['list', 'double']).document;
  const { document } = addNote(
    groupNodes(folded, ['plus', 'last']),
    [4, 8],
    '[CLUSTER]\n// "x" = 1',
  );
  const text = await new Recipe(document, registry, files).ont();
  expect(writeGraph(readGraph(createFile('a.ont', Buffer.from(text)), registry))).toBe(
    writeGraph(document),
  );
});

test('a bypassed node passes its input on, and a disabled one stops what follows it', async () => {
  expect(await resultsOf(markNodes(sums, ['double'], 'mode', 'bypassed'))).toEqual([
    [6, 9, 12],
    12,
  ]);
  const { states, outputs } = await evaluate(markNodes(sums, ['last'], 'mode', 'disabled'));
  expect([states.get('last')?.status, outputs('one'), outputs('all').value]).toEqual([
    'off',
    {},
    [9, 15, 21],
  ]);
});

test('copies are wired to each other, and to nothing outside', () => {
  const { document, ids } = pasteItems(sums, copyItems(sums, ['double', 'plus']), [0, 0]);
  expect(document.nodes.slice(0, -2)).toEqual(sums.nodes);
  expect(document.nodes.slice(-2).map(({ wires }) => wires)).toEqual([
    {},
    { a: `${ids.get('double')}.value` },
  ]);
});
