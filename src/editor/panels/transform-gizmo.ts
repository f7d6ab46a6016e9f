import { useMemo } from 'react';
import { boxAround, boxCenter, type Triple } from '../../geometry/box';
import { isTriple } from '../../graph/accept';
import type { GraphNode } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { leavesOf } from '../../graph/values';
import type { GizmoTarget } from '../../viewport/gizmo';
import { edit } from '../state/document';
import { useWiredInput } from '../state/evaluation';

const NOTHING: Triple = [0, 0, 0];

/** Handles for a Transform node, unless wires or lists drive what they would set. */
export function useTransformGizmo(node: GraphNode | undefined): GizmoTarget | undefined {
  const input = useWiredInput(node, 'geometry');
  return useMemo(() => {
    if (
      node?.type !== 'mesh.transform' ||
      input === undefined ||
      node.wires.move ||
      node.wires.rotate
    )
      return undefined;
    const [move, rotate] = [node.values.move ?? NOTHING, node.values.rotate ?? NOTHING];
    const [geometry] = leavesOf(input);
    if (
      !isTriple(move) ||
      !isTriple(rotate) ||
      typeof geometry !== 'object' ||
      !('positions' in geometry)
    )
      return undefined;

    const pivot =
      node.values.pivot === 'center' ? boxCenter(boxAround(geometry.positions)) : NOTHING;
    const onChange: GizmoTarget['onChange'] = (port, value) =>
      edit((graph) => setValue(graph, { node: node.id, port }, value), 'gizmo');
    return { pivot, move, rotate, onChange };
  }, [node, input]);
}
