import { CircleAlert, TriangleAlert } from 'lucide-react';
import { registry } from '../../../nodes';
import { nameNode } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { select } from '../state/document';
import { useEvaluation } from '../state/evaluation';

/** The errors, then the warnings, of some nodes. A click selects the node. */
export function Messages({ nodes }: { nodes: readonly GraphNode[] }) {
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
          <button className={level} onClick={() => select([node.id])}>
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
