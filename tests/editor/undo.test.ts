import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registry } from '../../nodes';
import {
  currentDefinition,
  currentDocument,
  edit,
  goTo,
  openDocument,
  redo,
  undo,
  useEditor,
} from '../../src/editor/state/document';
import { addNote, groupNodes } from '../../src/graph/annotations';
import { foldNodes, unfoldNode } from '../../src/graph/fold-edits';
import type { GraphDocument, GraphNode } from '../../src/graph/document';
import {
  addNode,
  connect,
  disconnect,
  markNodes,
  moveNodes,
  removeNodes,
  setValue,
  ungroupNodes,
} from '../../src/graph/edits';
import { copyItems, pasteItems } from '../../src/graph/fragments';
import { documentFromJson, writeGraph } from '../../src/graph/graph-file';
import { example } from '../support/engine';

const pick = <Item>(items: readonly Item[], choice: number) => items[choice % items.length];

function portOf(node: GraphNode, side: 'inputs' | 'outputs', choice: number) {
  return {
    node: node.id,
    port: pick(Object.keys(currentDefinition(node)?.[side] ?? {}), choice) ?? 'value',
  };
}

type Change = (
  graph: GraphDocument,
  first: GraphNode,
  second: GraphNode,
  choice: number,
) => GraphDocument;

const CHANGES: Change[] = [
  (graph, a, _, choice) => addNode(graph, pick([...registry.values()], choice), a.at).document,
  (graph, a) => removeNodes(graph, [a.id]),
  (graph, a, b, choice) => moveNodes(graph, [a.id, b.id], [choice, 8]),
  (graph, a, b, choice) =>
    connect(graph, registry, portOf(a, 'outputs', choice), portOf(b, 'inputs', choice)),
  (graph, a, _, choice) => disconnect(graph, portOf(a, 'inputs', choice)),
  (graph, a, _, choice) => setValue(graph, portOf(a, 'inputs', choice), choice),
  (graph, a, _, choice) => markNodes(graph, [a.id], 'mode', choice % 2 ? 'disabled' : 'bypassed'),
  (graph, a, b) => pasteItems(graph, registry, copyItems(graph, [a.id, b.id]), a.at).document,
  (graph, a) => addNote(graph, a.at, 'A "note"\nof two lines').document,
  (graph, a, b) => groupNodes(graph, [a.id, b.id]),
  (graph, a) => ungroupNodes(graph, [a.id]),
  (graph, a, b) => foldNodes(graph, registry, [a.id, b.id]).document,
  (graph, a) =>
    currentDefinition(a)?.cluster ? unfoldNode(graph, registry, a.id).document : graph,
];

const steps = fc.array(
  fc.record({
    change: fc.constantFrom(...CHANGES),
    choices: fc.tuple(fc.nat(500), fc.nat(500), fc.nat(500)),
    path: fc.constantFrom([], [], ['slicer'], ['load']),
    gesture: fc.constantFrom(undefined, undefined, 'drag'),
  }),
  { maxLength: 25, size: 'max' },
);

test('any run of edits, in clusters too, can be saved, undone to the start and redone to the end', () => {
  fc.assert(
    fc.property(steps, (run) => {
      useEditor.setState({ openings: 0 });
      openDocument(example('print'));
      const start = writeGraph(currentDocument());
      for (const {
        change,
        choices: [first, second, third],
        path,
        gesture,
      } of run) {
        goTo(path);
        edit(
          (graph) => change(graph, pick(graph.nodes, first), pick(graph.nodes, second), third),
          gesture,
        );
      }
      const end = writeGraph(currentDocument());
      expect(writeGraph(documentFromJson(JSON.parse(end), registry))).toBe(end);

      run.forEach(undo);
      expect(writeGraph(currentDocument())).toBe(start);
      run.forEach(redo);
      expect(writeGraph(currentDocument())).toBe(end);
    }),
  );
});
