import { CircleAlert, TriangleAlert } from 'lucide-react';
import { registry } from '../../../nodes';
import { nameNode } from '../../graph/check';
import { INSIDE } from '../../graph/document';
import { unfold } from '../../graph/unfold';
import { bringIntoSight } from '../canvas/view';
import { goTo, useDocument } from '../state/document';
import { useEvaluation } from '../state/evaluation';

function reveal(id: string): void {
  const path = id.split(INSIDE);
  goTo(path.slice(0, -1), path.slice(-1));
  bringIntoSight(path[path.length - 1]);
}

/** The errors, then the warnings. A click selects the node, inside its cluster if it is in one. */
export function Messages() {
  const { nodes } = unfold(useDocument(), registry).document;
  const states = useEvaluation((evaluation) => evaluation.states);
  const errors = nodes.flatMap((node) => {
    const text = states.get(node.id)?.error;
    return text ? [{ node, text, level: 'error' }] : [];
  });
  const warnings = nodes.flatMap((node) =>
    [...new Set(states.get(node.id)?.warnings)].map((text) => ({ node, text, level: 'warning' })),
  );
  if (errors.length + warnings.length === 0) return null;

  return (
    <ul className="messages" aria-label="Messages">
      {[...errors, ...warnings].map(({ node, text, level }) => (
        <li key={`${node.id} ${text}`}>
          <button className={level} onClick={() => reveal(node.id)}>
            {level === 'error' ? <CircleAlert /> : <TriangleAlert />}
            <span>
              <b>{nameNode(node, registry)}:</b> {text}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
