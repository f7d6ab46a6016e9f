import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registry } from '../../nodes';
import { createFile } from '../../src/formats/file';
import { addNote, groupNodes } from '../../src/graph/annotations';
import { clusterFile, isClusterFile } from '../../src/graph/cluster-edits';
import type { GraphDocument } from '../../src/graph/document';
import { markNodes, setValue } from '../../src/graph/edits';
import { foldNodes, unfoldNode } from '../../src/graph/fold-edits';
import { copyItems, pasteItems } from '../../src/graph/fragments';
import { documentFromJson, writeGraph } from '../../src/graph/graph-file';
import { applySetting, isWholeSetting } from '../../src/graph/settings';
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
    const pasted = pasteItems(target, registry, file, [0, 0]);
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
  const { document, ids } = pasteItems(sums, registry, copyItems(sums, ['double', 'plus']), [0, 0]);
  expect(document.nodes.slice(0, -2)).toEqual(sums.nodes);
  expect(document.nodes.slice(-2).map(({ wires }) => wires)).toEqual([
    {},
    { a: `${ids.get('double')}.value` },
  ]);
});

test('a pasted cluster keeps the cluster inside it, where the graph has another of that id', async () => {
  const inner = foldNodes(sums, registry, ['double']);
  const outer = foldNodes(inner.document, registry, [inner.id]);
  const tripling = applySetting(outer.document, registry, `${outer.id}/${inner.id}/double.b`, 3);

  const pasted = pasteItems(outer.document, registry, tripling, [0, 0]);
  const { outputs } = await evaluate(pasted.document);
  expect([outputs('one').value, outputs(pasted.ids.get('one') ?? '').value]).toEqual([21, 30]);
});

test('a pasted edit of a built-in cluster leaves the uses that were there as they are', () => {
  const plain = graphOf({ slicer: ['cluster.slicer', {}] });
  const typesAfterPasting = (fragment: GraphDocument) => {
    const copied = documentFromJson(JSON.parse(writeGraph(fragment)), registry);
    return pasteItems(plain, registry, copied, [0, 0]).document.nodes.map(({ type }) => type);
  };
  const edited = applySetting(plain, registry, 'slicer/skins.anchor', 2);
  const saved = clusterFile(plain, registry, 'slicer');
  expect(typesAfterPasting(edited)).toEqual(['cluster.slicer', 'cluster.slicer2']);
  expect(typesAfterPasting(saved)).toEqual(['cluster.slicer', 'cluster.slicer']);
});

test('a slider inside a cluster is swept in whole numbers if it feeds an integer', () => {
  const inside = graphOf({
    count: ['input.slider', { value: 3 }],
    list: ['math.range', {}, { count: 'count.value' }],
  });
  const document = {
    ...graphOf({ steps: ['cluster.steps', {}] }),
    clusters: [{ ...inside, id: 'steps' }],
  };
  expect(isWholeSetting(document, registry, 'steps/count')).toBe(true);
});

test('a cluster that is turned off is not unfolded into nodes that are on', () => {
  const { document, id } = foldNodes(sums, registry, ['double']);
  const nodes = document.nodes.map((node) =>
    node.id === id ? { ...node, mode: 'bypassed' as const } : node,
  );
  expect(() => unfoldNode({ ...document, nodes }, registry, id)).toThrow('The cluster is bypassed');
});

test('a slider that is set inside a cluster overrides what its use had', () => {
  const inside = graphOf({ count: ['input.slider', { value: 3 }] });
  const document = {
    ...graphOf({ steps: ['cluster.steps', { count: 5 }] }),
    clusters: [{ ...inside, id: 'steps' }],
  };
  const { nodes, clusters } = applySetting(document, registry, 'steps/count', 7);
  expect([nodes[0].values, clusters]).toEqual([{ count: 7 }, document.clusters]);
});
