import type { Json } from './values';

export interface GraphNode {
  /** Unique in its graph. */
  readonly id: string;
  readonly type: string;
  /** The version of the type that the ports below belong to. */
  readonly version: number;
  /** Where it stands on the canvas. */
  readonly at: readonly [number, number];
  /** By input key. An input with neither a value nor a wire takes its default. */
  readonly values: Readonly<Record<string, Json>>;
  /** By input key, the output that feeds it, as `node.port`. A wire overrides a value. */
  readonly wires: Readonly<Record<string, string>>;
}

export interface EmbeddedFile {
  readonly name: string;
  readonly base64: string;
}

/**
 * A graph as it is saved. Keys that this version does not know ride along on the document and on
 * its nodes, so changes must copy those with a spread.
 */
export interface GraphDocument {
  readonly title: string;
  readonly description: string;
  readonly nodes: readonly GraphNode[];
  readonly files: readonly EmbeddedFile[];
}

export const EMPTY_DOCUMENT: GraphDocument = { title: '', description: '', nodes: [], files: [] };

export interface PortAddress {
  readonly node: string;
  readonly port: string;
}

export function parseAddress(text: string): PortAddress {
  const dot = text.indexOf('.');
  return dot < 0
    ? { node: text, port: '' }
    : { node: text.slice(0, dot), port: text.slice(dot + 1) };
}

export function formatAddress({ node, port }: PortAddress): string {
  return `${node}.${port}`;
}

const indexes = new WeakMap<readonly GraphNode[], Map<string, GraphNode>>();

export function findNode({ nodes }: GraphDocument, id: string): GraphNode | undefined {
  let index = indexes.get(nodes);
  if (!index) indexes.set(nodes, (index = new Map(nodes.map((node) => [node.id, node]))));
  return index.get(id);
}

/** The ids of the nodes that feed this one. */
export function sourcesOf(node: GraphNode): string[] {
  return Object.values(node.wires).map((wire) => parseAddress(wire).node);
}
