import { isTriple } from '../../graph/accept';
import { parseAddress } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { isKind, leavesOf } from '../../graph/values';
import { LandscapeView } from '../../viewport/LandscapeView';
import { edit, useEditor, useGraph } from '../state/document';
import { useNodeState } from '../state/evaluation';

/** The heat map of a Turn to Pose node: that which is selected, or else the last. */
export function PoseChooser() {
  const selection = useEditor((state) => state.selection);
  const turners = useGraph().nodes.filter(
    ({ type, wires }) => type === 'orient.turn' && wires.landscape && !wires.pose,
  );
  const node = turners.find(({ id }) => selection.includes(id)) ?? turners.at(-1);
  const source = parseAddress(node?.wires.landscape ?? '');
  const [landscape] = leavesOf(useNodeState(source.node)?.outputs?.[source.port]?.tree ?? []);
  if (!node || !landscape || !isKind(landscape, 'landscape')) return null;

  const { pose } = node.values;
  return (
    <LandscapeView
      landscape={landscape}
      pose={isTriple(pose) ? pose : undefined}
      onPick={(picked) => edit((graph) => setValue(graph, { node: node.id, port: 'pose' }, picked))}
    />
  );
}
