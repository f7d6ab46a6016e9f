import { labelOf } from '../../base/wording';
import { describeNodes } from '../../graph/catalog';
import type { Registry } from '../../graph/registry';
import type { Call } from '../arguments';
import { printJson, printLine } from '../output';

export function nodes(call: Call, registry: Registry): number {
  const catalog = describeNodes(registry);
  if (call.json) {
    printJson(catalog);
    return 0;
  }

  const idWidth = Math.max(...catalog.map((node) => node.id.length));
  catalog.forEach((node, index) => {
    if (node.category !== catalog[index - 1]?.category) printLine(labelOf(node.category));
    printLine(`  ${node.id.padEnd(idWidth)}  ${node.title}: ${node.help}`);
  });
  return 0;
}
