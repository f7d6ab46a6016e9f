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
  /** A disabled node gives nothing. A bypassed one passes its inputs on to the outputs that they fit. */
  readonly mode?: 'disabled' | 'bypassed';
  /** Whether the 3D view shows it while it is not selected. */
  readonly preview?: boolean;
}

/** Text on the canvas. Notes and groups take their ids from the same stock as nodes. */
export interface Note {
  readonly id: string;
  readonly at: readonly [number, number];
  readonly size: readonly [number, number];
  readonly text: string;
}

/** A titled frame around some nodes. */
export interface Group {
  readonly id: string;
  readonly title: string;
  readonly nodes: readonly string[];
}

/** What stands on one canvas. */
export interface Sheet {
  readonly title: string;
  readonly description: string;
  readonly nodes: readonly GraphNode[];
  readonly notes: readonly Note[];
  readonly groups: readonly Group[];
}

/** A graph that is used as a node, of type `cluster.ID`. Its parameters and results are the ports. */
export interface Cluster extends Sheet {
  readonly id: string;
}

export interface EmbeddedFile {
  readonly name: string;
  readonly base64: string;
}

/**
 * A graph as it is saved. Keys that this version does not know ride along on the document and on
 * its nodes, so changes must copy those with a spread.
 */
export interface GraphDocument extends Sheet {
  readonly clusters: readonly Cluster[];
  readonly files: readonly EmbeddedFile[];
}

export const EMPTY_SHEET: Sheet = { title: '', description: '', nodes: [], notes: [], groups: [] };
export const EMPTY_DOCUMENT: GraphDocument = { ...EMPTY_SHEET, clusters: [], files: [] };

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

export function findNode({ nodes }: Pick<Sheet, 'nodes'>, id: string): GraphNode | undefined {
  let index = indexes.get(nodes);
  if (!index) indexes.set(nodes, (index = new Map(nodes.map((node) => [node.id, node]))));
  return index.get(id);
}

/** The ids of the nodes that feed this one. */
export function sourcesOf(node: GraphNode): string[] {
  return Object.values(node.wires).map((wire) => parseAddress(wire).node);
}

/** In one graph, with its clusters unfolded too. */
export const MOST_NODES = 5000;
/** Parts the id of a cluster node from that of a node inside it, once it is unfolded. */
export const INSIDE = '/';
