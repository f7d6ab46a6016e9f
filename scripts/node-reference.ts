import { labelOf } from '../src/base/wording';
import { describeNodes, type PortEntry } from '../src/graph/catalog';
import type { Registry } from '../src/graph/registry';

function describeType({ type, list, unit, min, max, options }: PortEntry): string {
  const limits = [min !== undefined && `from ${min}`, max !== undefined && `to ${max}`];
  const name = options?.map((option) => `\`${option}\``).join(', ') ?? type;
  return [list === true && 'list of', name, unit && `(${unit})`, ...limits]
    .filter(Boolean)
    .join(' ');
}

function describeDefault(entry: PortEntry): string {
  if (entry.default !== undefined) return `\`${JSON.stringify(entry.default)}\``;
  return entry.optional ? 'optional' : 'required';
}

function inputRows(inputs: readonly PortEntry[]): string[] {
  const lastSpare = inputs.findLast((entry) => entry.spare);
  return inputs
    .filter((entry) => !entry.spare || entry === lastSpare)
    .map((entry) => {
      const key = `${entry.spare ? '… ' : ''}\`${entry.key}\``;
      return `| in ${key} | ${describeType(entry)} | ${describeDefault(entry)} | ${entry.help} |`;
    });
}

/** The Markdown of docs/nodes.md. */
export function nodeReference(registry: Registry): string {
  const sections = describeNodes(registry).flatMap((node, index, all) => [
    ...(node.category === all[index - 1]?.category ? [] : [`## ${labelOf(node.category)}`]),
    `### ${node.title}`,
    `\`${node.id}\`: ${node.help}`,
    [
      '| Port | Type | Default | Meaning |',
      '| --- | --- | --- | --- |',
      ...inputRows(node.inputs),
      ...node.outputs.map(
        (entry) => `| out \`${entry.key}\` | ${describeType(entry)} | | ${entry.help} |`,
      ),
    ].join('\n'),
  ]);
  const intro = "`npm run generate` writes this page from the nodes' declarations.";
  return `${['# Node reference', intro, ...sections].join('\n\n')}\n`;
}
