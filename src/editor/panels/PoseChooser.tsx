import { isTriple } from '../../graph/accept';
import { setValue } from '../../graph/edits';
import { isKind, leavesOf } from '../../graph/values';
import { LandscapeView } from '../../viewport/LandscapeView';
import { edit, useEditor, useGraph } from '../state/document';
import { useWiredInput } from '../state/evaluation';

/** The heat map of a Turn to Pose node: that which is selected, or else the last. */
export function PoseChooser() {
  const selection = useEditor((state) => state.selection);
  const turners = useGraph().nodes.filter(
    ({ type, wires }) => type === 'orient.turn' && wires.landscape && !wires.pose,
  );
  const node = turners.find(({ id }) => selection.includes(id)) ?? turners.at(-1);
  const [landscape] = leavesOf(useWiredInput(node, 'landscape') ?? []);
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
