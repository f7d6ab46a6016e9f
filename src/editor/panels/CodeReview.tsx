import { TriangleAlert } from 'lucide-react';
import { registry } from '../../../nodes';
import { own } from '../../base/plain-data';
import { labelOf } from '../../base/wording';
import { formatAddress, parseAddress, type PortAddress } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { leavesOf } from '../../graph/values';
import { customCodeInputs } from '../../sharing/machine-code';
import { edit, useDocument, useNode } from '../state/document';
import { useNodeState } from '../state/evaluation';
import { askForReview, useReview } from '../state/review';

function CodeListing({ input }: { input: PortAddress }) {
  const node = useNode(input.node);
  const source = parseAddress(own(node?.wires ?? {}, input.port) ?? '');
  const wired = useNodeState(source.node)?.outputs?.[source.port]?.tree;
  const code = source.node
    ? wired && leavesOf(wired)
    : [node?.values[input.port] as unknown].flat(8);
  return (
    <div>
      {labelOf(input.port)}
      <pre>{code ? code.join('\n') : `From ${formatAddress(source)}`}</pre>
    </div>
  );
}

export function CodeReview() {
  const asked = useReview((review) => review.inputs).map(formatAddress);
  const inputs = customCodeInputs(useDocument(), registry).filter((input) =>
    asked.includes(formatAddress(input)),
  );
  if (inputs.length === 0) return null;

  const dropCode = () => {
    edit((document) => inputs.reduce((changed, input) => setValue(changed, input), document));
    askForReview([]);
  };
  return (
    <section className="code-review popover" role="alertdialog" aria-label="Custom printer code">
      <h2>
        <TriangleAlert /> This graph has its own printer code
      </h2>
      <p className="help">
        It goes into the G-code as it is, and your printer will run it. Read it first.
      </p>
      {inputs.map((input) => (
        <CodeListing key={formatAddress(input)} input={input} />
      ))}
      <footer>
        <button onClick={() => askForReview([])}>Keep it</button>
        <button className="primary" onClick={dropCode}>
          Use the profile's code
        </button>
      </footer>
    </section>
  );
}
