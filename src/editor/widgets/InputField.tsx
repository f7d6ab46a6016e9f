import { FolderOpen } from 'lucide-react';
import { isTriple } from '../../graph/accept';
import { formatAddress, type GraphNode } from '../../graph/document';
import { setValue } from '../../graph/edits';
import { wantedFile } from '../../graph/files';
import { parseSetting } from '../../graph/parameters';
import { portLabel, type Port } from '../../graph/ports';
import type { Json } from '../../graph/values';
import { chooseFileFor } from '../file-actions';
import { sliderRange, type SliderRange } from '../slider-range';
import { currentDefinition, edit } from '../state/document';
import { NumberField } from './NumberField';
import { TextField } from './TextField';

interface InputFieldProps {
  readonly node: GraphNode;
  readonly portKey: string;
  readonly spec: Port;
  readonly label?: string;
  readonly range?: SliderRange;
  /** For a row of a node, which has no room for a slider. */
  readonly isCompact?: boolean;
}

interface FieldProps extends InputFieldProps {
  readonly label: string;
  readonly value: Json | undefined;
  /** What holds while the input is left empty. */
  readonly inherited?: Json;
  set(value: Json | undefined, isDragging?: boolean): void;
}

function VectorField({ label, value, inherited, spec, isCompact, set }: FieldProps) {
  const parts = [value, inherited].find(isTriple) ?? [0, 0, 0];
  return (
    <span className={value === undefined ? 'vector inherited' : 'vector'}>
      {['X', 'Y', 'Z'].map((axis, index) => (
        <NumberField
          key={axis}
          label={`${label} ${axis}`}
          value={parts[index]}
          unit={isCompact || index < 2 ? undefined : spec.unit}
          onChange={(part) => set(parts.with(index, part ?? 0))}
        />
      ))}
    </span>
  );
}

function ChoiceField({ label, value, spec: { options = [] }, set }: FieldProps) {
  const chosen = String(value ?? '');
  return (
    <select aria-label={label} value={chosen} onChange={(event) => set(event.target.value)}>
      {[...new Set([...options, chosen])].map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

function fileLabel(reference: string): string {
  const wanted = wantedFile(reference);
  return wanted ? `${wanted.name} (missing)` : reference.replace(/^embedded:/, '');
}

function FileField({ label, value, node, portKey }: FieldProps) {
  const name = typeof value === 'string' ? fileLabel(value) : 'Choose a file';
  return (
    <button
      className="file"
      aria-label={`${label}: ${name}`}
      title={name}
      onClick={() => chooseFileFor({ node: node.id, port: portKey })}
    >
      <FolderOpen />
      <span>{name}</span>
    </button>
  );
}

/** Text, and any list, typed as it would be on the command line. */
function TypedField({ label, value, inherited, spec, node, portKey }: FieldProps) {
  const shown = value ?? (spec.multiline ? inherited : undefined) ?? '';
  const listed =
    Array.isArray(shown) && spec.type === 'text' ? shown.join(', ') : JSON.stringify(shown);
  const commit = (text: string) => {
    const address = { node: node.id, port: portKey };
    edit((document) => setValue(document, address, parseSetting(text, label, spec)));
  };
  return (
    <TextField
      label={label}
      value={typeof shown === 'string' ? shown : listed}
      multiline={spec.multiline}
      onCommit={commit}
    />
  );
}

function Field(props: FieldProps) {
  const { spec, label, value, inherited, set } = props;
  if (Array.isArray(value) && !(spec.type === 'vector' && isTriple(value)))
    return <TypedField {...props} />;

  switch (spec.type) {
    case 'number':
    case 'integer':
    case 'field':
    case 'schedule':
      return (
        <NumberField
          label={label}
          value={typeof value === 'number' ? value : undefined}
          unit={spec.unit}
          placeholder={typeof inherited === 'number' ? String(inherited) : undefined}
          range={
            props.range ??
            (props.isCompact ? undefined : spec.slider && sliderRange(spec.slider, spec))
          }
          onChange={set}
        />
      );
    case 'boolean':
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={(value ?? inherited) === true}
          onChange={(event) => set(event.target.checked)}
        />
      );
    case 'vector':
      return <VectorField {...props} />;
    case 'choice':
      return <ChoiceField {...props} />;
    case 'file':
      return <FileField {...props} />;
    default:
      return <TypedField {...props} />;
  }
}

/** The control for an input that has no wire. */
export function InputField(props: InputFieldProps) {
  const { node, portKey, spec, label = portLabel(portKey, spec) } = props;
  const address = { node: node.id, port: portKey };
  const set = (value: Json | undefined, isDragging?: boolean) => {
    edit(
      (document) => setValue(document, address, value),
      isDragging ? formatAddress(address) : undefined,
    );
  };
  const inherited = currentDefinition(node)?.fallbacks?.(node.values)[portKey];
  return (
    <span className="field" data-field={spec.list && spec.type === 'text' ? 'list' : spec.type}>
      <Field
        {...props}
        label={label}
        value={node.values[portKey] ?? spec.default}
        inherited={inherited}
        set={set}
      />
    </span>
  );
}
