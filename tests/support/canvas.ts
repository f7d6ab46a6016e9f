import { itemRectangles } from '../../src/editor/canvas/layout';
import type { GraphDocument } from '../../src/graph/document';
import { graphOf } from './engine';

/** The pairs of nodes and notes that cover some of each other. */
export function overlappingItems(document: GraphDocument): string[] {
  const items = itemRectangles(document);
  return items.flatMap((a, index) =>
    items
      .slice(0, index)
      .filter((b) => a.x < b.x + b.width && b.x < a.x + a.width)
      .filter((b) => a.y < b.y + b.height && b.y < a.y + a.height)
      .map((b) => `${a.id} and ${b.id}`),
  );
}

/** A slider, a box of that width, its measures and its volume, laid out as a stair. */
export function boxChain(): GraphDocument {
  const document = graphOf({
    side: ['input.slider', { value: 5, min: 1, max: 20 }],
    box: ['solid.box', { depth: 2, height: 3 }, { width: 'side.value' }],
    measure: ['mesh.measure', {}, { mesh: 'box.mesh' }],
    volume: ['output.result', {}, { value: 'measure.volume' }],
  });
  const places = [
    [0, 0],
    [224, 40],
    [448, 120],
    [448, 320],
  ] as const;
  return {
    ...document,
    nodes: document.nodes.map((node, index) => ({ ...node, at: places[index] })),
  };
}
