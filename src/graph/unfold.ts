// The graph as the engine sees it: clusters opened out, and disabled and bypassed nodes wired around.

import { mapValues, own, without } from '../base/plain-data';
import { formatNumber } from '../base/wording';
import { portsFit } from './accept';
import { checkGraph, definitionOf, type Problem } from './check';
import { INLET_TYPE, portNodes, withClusters } from './clusters';
import {
  findNode,
  INSIDE,
  MOST_NODES,
  parseAddress,
  type Cluster,
  type GraphDocument,
  type GraphNode,
} from './document';
import type { Registry } from './registry';
import type { Json } from './values';

export interface Unfolded {
  /** It has only real nodes. Those from inside a cluster have ids such as `outer/inner`. */
  readonly document: GraphDocument;
  /** For each cluster and bypassed node, the real output behind each of its own, as `node.port`. */
  readonly aliases: ReadonlyMap<string, Readonly<Record<string, string | undefined>>>;
  /** The nodes that are disabled, or that need something from one that is. */
  readonly off: ReadonlySet<string>;
  readonly problems: ReadonlyMap<string, Problem>;
}

/** What an output that is not really there stands for: another output, a value, or nothing. */
type Source = { readonly wire: string } | { readonly value: Json } | undefined;

class Unfolding {
  nodes: GraphNode[] = [];
  readonly off = new Set<string>();
  readonly refusals = new Map<string, Problem>();
  /** By node and port. Inlets are here as well as among the nodes, where they only show their value. */
  readonly forwards = new Map<string, Record<string, Source>>();

  constructor(private readonly registry: Registry) {}

  add(node: GraphNode, within: readonly string[]): void {
    const definition = definitionOf(node, this.registry);
    if (node.mode === 'disabled') {
      this.off.add(node.id);
    } else if (node.mode === 'bypassed' && definition) {
      const wires = Object.entries(definition.inputs).filter(([key]) => own(node.wires, key));
      const pass = mapValues(definition.outputs, (output, key): Source => {
        const fitting = wires.filter(([, input]) => portsFit(input, output));
        const [chosen] = fitting.find(([name]) => name === key) ?? fitting[0] ?? [];
        return chosen === undefined ? undefined : { wire: node.wires[chosen] };
      });
      this.forwards.set(node.id, pass);
    } else if (definition?.cluster) {
      this.open(node, definition.cluster, within);
    } else {
      this.nodes.push(node);
    }
  }

  /** Follows forwards to a real output or a value. A wire to what does not exist is left for the check. */
  resolve(wire: string): Source {
    let source: Source = { wire };
    for (let steps = 0; source && 'wire' in source && steps <= this.forwards.size; steps++) {
      const { node, port } = parseAddress(source.wire);
      const ports = this.forwards.get(node);
      if (!ports || !Object.hasOwn(ports, port)) break;
      source = ports[port];
    }
    return source;
  }

  private open(instance: GraphNode, cluster: Cluster, within: readonly string[]): void {
    const refusal = this.refusalOf(instance, cluster, within);
    if (refusal) {
      this.refusals.set(instance.id, { message: refusal });
      this.nodes.push(instance);
      return;
    }

    const prefix = instance.id + INSIDE;
    const parameters = portNodes(cluster, this.registry, 'parameter');
    for (const inner of cluster.nodes) {
      let node: GraphNode = {
        ...inner,
        id: prefix + inner.id,
        wires: mapValues(inner.wires, (wire) => prefix + wire),
      };
      if (parameters.includes(inner))
        node = this.bind(node, own(instance.wires, inner.id), own(instance.values, inner.id));
      this.add(node, [...within, cluster.id]);
    }
    const outputs = portNodes(cluster, this.registry, 'result').map(({ id, wires }) => {
      return [id, own(wires, 'value') ? { wire: prefix + wires.value } : undefined] as const;
    });
    this.forwards.set(instance.id, Object.fromEntries(outputs));
  }

  private refusalOf(
    instance: GraphNode,
    cluster: Cluster,
    within: readonly string[],
  ): string | undefined {
    if (within.includes(cluster.id))
      return 'This cluster holds itself. Remove it from its own inside.';
    if (
      this.nodes.length + this.forwards.size + within.length + cluster.nodes.length >
      MOST_NODES
    ) {
      return `With this cluster the graph has over ${formatNumber(MOST_NODES)} nodes, which is the limit.`;
    }
    const ports = new Set(portNodes(cluster, this.registry, 'parameter').map(({ id }) => id));
    const stray = Object.keys({ ...instance.values, ...instance.wires }).find(
      (key) => !ports.has(key),
    );
    return (
      stray && `It has no input "${stray}". Its inputs are ${[...ports].join(', ') || 'none'}.`
    );
  }

  /** Gives a parameter inside a cluster what the cluster has for it. */
  private bind(node: GraphNode, wire: string | undefined, value: Json | undefined): GraphNode {
    let bound = node;
    if (wire) bound = { ...node, wires: { ...node.wires, value: wire } };
    else if (value !== undefined)
      bound = { ...node, values: { ...node.values, value }, wires: without(node.wires, 'value') };
    if (node.type !== INLET_TYPE) return bound;

    const [given, literal] = [own(bound.wires, 'value'), own(bound.values, 'value')];
    this.forwards.set(node.id, {
      value: given ? { wire: given } : literal === undefined ? undefined : { value: literal },
    });
    return bound;
  }
}

function rewire(node: GraphNode, resolve: (wire: string) => Source): GraphNode {
  const sources = Object.entries(node.wires).map(([key, wire]) => ({
    key,
    wire,
    source: resolve(wire),
  }));
  if (sources.every(({ wire, source }) => source && 'wire' in source && source.wire === wire))
    return node;

  const values = { ...node.values };
  const wires: Record<string, string> = {};
  for (const { key, source } of sources) {
    if (source && 'wire' in source) wires[key] = source.wire;
    else if (source) values[key] = source.value;
  }
  return { ...node, values, wires };
}

/** An input that is fed by a node that is off acts as if unwired. If it cannot, its node goes off too. */
function spreadOff(nodes: readonly GraphNode[], off: Set<string>, registry: Registry): GraphNode[] {
  const isOff = (wire: string) => off.has(parseAddress(wire).node);
  const needsWhatIsOff = (node: GraphNode) =>
    Object.entries(node.wires).some(([key, wire]) => {
      const spec = own(definitionOf(node, registry)?.inputs ?? {}, key);
      return (
        isOff(wire) && !spec?.optional && (own(node.values, key) ?? spec?.default) === undefined
      );
    });

  for (let count = 0; count < off.size;) {
    count = off.size;
    for (const node of nodes) if (needsWhatIsOff(node)) off.add(node.id);
  }
  return nodes
    .filter(({ id }) => !off.has(id))
    .map((node) => rewire(node, (wire) => (isOff(wire) ? undefined : { wire })));
}

function build(folded: GraphDocument, builtIn: Registry): Unfolded {
  const registry = withClusters(builtIn, folded);
  const unfolding = new Unfolding(registry);
  for (const node of folded.nodes) unfolding.add(node, []);

  const { off, forwards, refusals } = unfolding;
  const wired = unfolding.nodes.map((node) => rewire(node, (wire) => unfolding.resolve(wire)));
  const document = { ...folded, nodes: spreadOff(wired, off, registry) };
  const aliases = [...forwards]
    .filter(([id]) => !findNode(document, id))
    .map(([id, ports]) => {
      const behind = mapValues(ports, (_, port) => unfolding.resolve(`${id}.${port}`));
      return [
        id,
        mapValues(behind, (source) => (source && 'wire' in source ? source.wire : undefined)),
      ] as const;
    });
  return {
    document,
    aliases: new Map(aliases),
    off,
    problems: new Map([...checkGraph(document, registry), ...refusals]),
  };
}

const unfoldings = new WeakMap<GraphDocument, { registry: Registry; unfolded: Unfolded }>();

export function unfold(document: GraphDocument, registry: Registry): Unfolded {
  const known = unfoldings.get(document);
  if (known?.registry === registry) return known.unfolded;
  const unfolded = build(document, registry);
  unfoldings.set(document, { registry, unfolded });
  return unfolded;
}

/** The real nodes that must run for a node to have its results. */
export function realNodesFor({ document, aliases, off }: Unfolded, id: string): string[] {
  const wires = Object.values(aliases.get(id) ?? { self: `${id}.` }).filter(
    (wire) => wire !== undefined,
  );
  return wires
    .map((wire) => parseAddress(wire).node)
    .filter((node) => !off.has(node) && (node === id || findNode(document, node)));
}
