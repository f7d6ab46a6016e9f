import { findNode } from '../../graph/document';
import { useEditor, useGraph } from '../state/document';
import { Controls } from './Controls';
import { Inspector } from './Inspector';
import { Messages } from './Messages';

export function SidePanel() {
  const document = useGraph();
  const selection = useEditor((state) => state.selection);
  const node = selection.length === 1 ? findNode(document, selection[0]) : undefined;
  return (
    <aside className="side-panel" aria-label={node ? 'Inspector' : 'Controls'}>
      <div className="scroller">
        {node ? <Inspector key={node.id} node={node} /> : <Controls />}
      </div>
      <Messages />
    </aside>
  );
}
