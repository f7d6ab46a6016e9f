import { Plug } from 'lucide-react';
import { useState } from 'react';
import { registry } from '../../../nodes';
import { describePort, portsFit } from '../../graph/accept';
import { parseAddress, type PortAddress } from '../../graph/document';
import { connect } from '../../graph/edits';
import type { Port } from '../../graph/ports';
import { currentDefinition, currentGraph, edit } from '../state/document';

interface WireChooserProps {
  readonly address: PortAddress;
  readonly label: string;
  readonly spec: Port;
  /** Just an icon, beside a field. */
  readonly isCompact?: boolean;
}

function fittingOutputs({ address, spec }: WireChooserProps): string[] {
  return currentGraph().nodes.flatMap((node) =>
    Object.entries(currentDefinition(node)?.outputs ?? {})
      .filter(([, output]) => node.id !== address.node && portsFit(output, spec))
      .map(([key]) => `${node.id}.${key}`),
  );
}

/** Wires an input from a list: the way to one that has no socket on its node, and the way by keyboard. */
export function WireChooser(props: WireChooserProps) {
  const { address, label, spec, isCompact } = props;
  const [outputs, setOutputs] = useState<readonly string[]>([]);
  return (
    <span className={isCompact ? 'wire-chooser' : 'field'} title="Wire it">
      {isCompact && <Plug />}
      <select
        aria-label={`Wire ${label}`}
        value=""
        onFocus={() => setOutputs(fittingOutputs(props))}
        onChange={({ target: { value } }) =>
          edit((graph) => connect(graph, registry, parseAddress(value), address))
        }
      >
        <option value="">Wire {describePort(spec)}…</option>
        {outputs.map((output) => (
          <option key={output}>{output}</option>
        ))}
      </select>
    </span>
  );
}
