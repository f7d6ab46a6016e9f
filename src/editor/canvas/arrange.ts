import { sum } from '../../base/arrays';
import { findNode, sourcesOf, type GraphDocument } from '../../graph/document';
import { shiftItems } from '../../graph/edits';
import { edit, useEditor } from '../state/document';
import { itemRectangles, rectangleAround, type Rectangle } from './layout';
import { frameGraph, snap } from './view';

type Axis = 0 | 1;

const LEAST_GAP = 16;

const startOf = (item: Rectangle, axis: Axis) => (axis ? item.y : item.x);
const sizeOf = (item: Rectangle, axis: Axis) => (axis ? item.height : item.width);

function moveAlong(
  graph: GraphDocument,
  axis: Axis,
  shifts: ReadonlyMap<string, number>,
): GraphDocument {
  return shiftItems(graph, (id) => (axis ? [0, shifts.get(id) ?? 0] : [shifts.get(id) ?? 0, 0]));
}

export function alignItems(
  graph: GraphDocument,
  ids: readonly string[],
  axis: Axis,
): GraphDocument {
  const items = itemRectangles(graph).filter(({ id }) => ids.includes(id));
  const edge = Math.min(...items.map((item) => startOf(item, axis)));
  return moveAlong(
    graph,
    axis,
    new Map(items.map((item) => [item.id, edge - startOf(item, axis)])),
  );
}

/** Makes the gaps between items equal, and pushes apart those that overlap. */
export function spreadItems(
  graph: GraphDocument,
  ids: readonly string[],
  axis: Axis,
): GraphDocument {
  const items = itemRectangles(graph)
    .filter(({ id }) => ids.includes(id))
    .toSorted((a, b) => startOf(a, axis) - startOf(b, axis));
  const span = sizeOf(rectangleAround(items), axis);
  const gap = Math.max(
    LEAST_GAP,
    (span - sum(items, (item) => sizeOf(item, axis))) / (items.length - 1),
  );

  const shifts = new Map<string, number>();
  let next = startOf(items[0], axis);
  for (const item of items) {
    shifts.set(item.id, Math.round(next - startOf(item, axis)));
    next += sizeOf(item, axis) + gap;
  }
  return moveAlong(graph, axis, shifts);
}

/** Lays the selection, or with none the whole graph, out in columns along its wires. */
export async function arrangeGraph(): Promise<void> {
  const { Graph, layout } = await import('@dagrejs/dagre');
  const { selection } = useEditor.getState();

  edit((graph) => {
    const items = itemRectangles(graph).filter(
      ({ id }) => selection.length < 2 || selection.includes(id),
    );
    const plan = new Graph().setGraph({ rankdir: 'LR', nodesep: 20, ranksep: 64 });
    for (const { id, width, height } of items) plan.setNode(id, { width, height });
    for (const { id } of items) {
      const node = findNode(graph, id);
      for (const source of node ? sourcesOf(node) : [])
        if (plan.hasNode(source)) plan.setEdge(source, id, {});
    }
    layout(plan);

    const origin = rectangleAround(items);
    const shifts = new Map(
      items.map(({ id, x, y, width, height }) => {
        const center = plan.node(id);
        return [
          id,
          [
            snap(origin.x + center.x - width / 2) - x,
            snap(origin.y + center.y - height / 2) - y,
          ] as const,
        ];
      }),
    );
    return shiftItems(graph, (id) => shifts.get(id));
  });
  if (selection.length < 2) frameGraph();
}
