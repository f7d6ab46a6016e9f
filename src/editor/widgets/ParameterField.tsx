import { labelOf } from '../../base/wording';
import { interfaceName } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { literalOf } from '../../graph/parameters';
import { InputField } from './InputField';
import { ResultValue } from './ResultValue';
import { currentDefinition } from '../state/document';

/** The control of a named input. Its other inputs shape it: `options`, `unit`, `min`, `max`, `step`. */
export function ParameterField({ node }: { node: GraphNode }) {
  const definition = currentDefinition(node);
  if (!definition || Object.hasOwn(node.wires, 'value')) return <ResultValue node={node} />;

  const [options, unit, min, max, step] = ['options', 'unit', 'min', 'max', 'step'].map((key) =>
    literalOf(node, definition, key),
  );
  const spec = {
    ...definition.inputs.value,
    ...(Array.isArray(options) && { type: 'choice' as const, options: options.map(String) }),
    ...(typeof unit === 'string' && { unit }),
  };
  const range = typeof step === 'number' ? { min: Number(min), max: Number(max), step } : undefined;
  return (
    <InputField
      node={node}
      portKey="value"
      spec={spec}
      range={range}
      label={labelOf(interfaceName(node))}
    />
  );
}
