import { TriangleAlert } from 'lucide-react';
import { registry } from '../../../nodes';
import { own } from '../../base/plain-data';
import { labelOf } from '../../base/wording';
import { findNode, formatAddress, parseAddress, type PortAddress } from '../../graph/document';
import { unfold } from '../../graph/unfold';
import { isKind, leavesOf } from '../../graph/values';
import { customCodeInputs, withoutCustomCode } from '../../sharing/machine-code';
import { editDocument, useDocument } from '../state/document';
import { useEvaluation } from '../state/evaluation';
import { useReview } from '../state/review';

function CodeListing({ input }: { input: PortAddress }) {
  const node = findNode(unfold(useDocument(), registry).document, input.node);
  const source = parseAddress(own(node?.wires ?? {}, input.port) ?? '');
  const wired = useEvaluation(
    ({ states }) => states.get(source.node)?.outputs?.[source.port]?.tree,
  );
  // A profile's code shows in the printer that is read from it.
  const imported = useEvaluation(({ states }) => states.get(input.node)?.outputs?.printer?.tree);
  const printers =
    input.port === 'file'
      ? leavesOf(imported ?? []).filter((value) => isKind(value, 'printer'))
      : [];
  const code =
    printers.length > 0
      ? printers.flatMap((printer) => [printer.startCode, printer.toolChangeCode, printer.endCode])
      : source.node
        ? wired && leavesOf(wired)
        : [node?.values[input.port] as unknown].flat(8);
  return (
    <div>
      {labelOf(input.port)}
      <pre>{code ? code.join('\n') : `From ${formatAddress(source)}`}</pre>
    </div>
  );
}

function Review() {
  const inputs = customCodeInputs(useDocument(), registry);
  if (inputs.length === 0) return null;

  const close = () => useReview.setState({ isAsked: false });
  const dropCode = () => {
    editDocument((document) => withoutCustomCode(document, registry));
    close();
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
        <button onClick={close}>Keep it</button>
        <button className="primary" onClick={dropCode}>
          Use the profile's code
        </button>
      </footer>
    </section>
  );
}

export function CodeReview() {
  return useReview((review) => review.isAsked) ? <Review /> : null;
}
