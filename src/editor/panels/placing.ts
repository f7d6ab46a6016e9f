import type { Triple } from '../../geometry/box';
import { isTriple } from '../../graph/accept';
import type { GraphNode } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { currentDefinition, edit } from '../state/document';

/** What a click on the part does while a node is selected, unless a wire or a list drives what it would set. */
export function placerFor(node: GraphNode | undefined): ((point: Triple) => void) | undefined {
  const inputs = (node && currentDefinition(node)?.inputs) ?? {};
  const port = Object.keys(inputs).find((key) => inputs[key].isPicked);
  if (!node || !port || node.wires[port] || !isTriple(node.values[port] ?? inputs[port].default))
    return undefined;
  return (point) =>
    edit((graph) =>
      setValue(
        graph,
        { node: node.id, port },
        point.map((coordinate) => Math.round(100 * coordinate) / 100 + 0),
      ),
    );
}
