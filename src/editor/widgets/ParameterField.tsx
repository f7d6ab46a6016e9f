import { registry } from '../../../nodes';
import { labelOf } from '../../base/wording';
import { definitionOf, interfaceName } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { literalOf } from '../../graph/parameters';
import { InputField } from './InputField';
import { ResultValue } from './ResultValue';

/** The control of a named input. Its other inputs shape it: `options`, `unit`, `min`, `max`, `step`. */
export function ParameterField({ node }: { node: GraphNode }) {
  const definition = definitionOf(node, registry);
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
