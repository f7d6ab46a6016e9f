import { portLabel, type Port, type Ports } from './ports';
import type { Registry } from './registry';

export interface PortEntry extends Port {
  readonly key: string;
  readonly label: string;
}

function describePorts(ports: Ports): PortEntry[] {
  return Object.entries(ports).map(([key, spec]) => ({
    key,
    ...spec,
    label: portLabel(key, spec),
  }));
}

/** Every node as plain data, for `dauber nodes` and the reference page. */
export function describeNodes(registry: Registry) {
  return [...registry.values()].map((node) => ({
    id: node.id,
    version: node.version,
    title: node.title,
    category: node.category,
    help: node.help,
    inputs: describePorts(node.inputs),
    outputs: describePorts(node.outputs),
  }));
}
