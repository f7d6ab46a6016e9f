// Where everything on a node is. It is worked out here, not measured in the page, so that wires and
// framing need no layout pass. The style sheet takes its sizes from these constants.

import { registry } from '../../../nodes';
import { own } from '../../base/plain-data';
import { definitionOf } from '../../graph/check';
import { parseAddress, type GraphDocument, type GraphNode } from '../../graph/document';
import type { Port } from '../../graph/ports';
import type { RegisteredNode } from '../../graph/registry';

export const NODE_WIDTH = 184;
export const HEADER_HEIGHT = 28;
export const ROW_HEIGHT = 23;
export const BODY_PADDING = 4;

export type Side = 'input' | 'output';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rectangle extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Row {
  readonly side: Side;
  readonly key: string;
  /** Absent if the node's type or this port of it is unknown. */
  readonly spec?: Port;
}

export interface NodeLayout {
  /** The one socket of a parameter or a result, which sits on its header. */
  readonly headerRow?: Row;
  readonly rows: readonly Row[];
  readonly height: number;
}

const wiredOutputs = new WeakMap<GraphDocument['nodes'], Map<string, string[]>>();

/** The keys of a node's outputs that feed something. */
export function usedOutputs({ nodes }: GraphDocument, id: string): readonly string[] {
  let byNode = wiredOutputs.get(nodes);
  if (!byNode) {
    wiredOutputs.set(nodes, (byNode = new Map()));
    for (const wire of new Set(nodes.flatMap((node) => Object.values(node.wires)))) {
      const { node, port } = parseAddress(wire);
      byNode.set(node, [...(byNode.get(node) ?? []), port]);
    }
  }
  return byNode.get(id) ?? [];
}

function inputKeys(node: GraphNode, definition: RegisteredNode | undefined): string[] {
  const declared = Object.entries(definition?.inputs ?? {});
  const isUsed = (key: string) => Object.hasOwn(node.wires, key) || Object.hasOwn(node.values, key);
  const lastUsed = declared.findLastIndex(([key]) => isUsed(key));
  const shown = declared.filter(([key, spec], index) => {
    if (Object.hasOwn(node.wires, key)) return true;
    if (spec.spare) return index <= lastUsed + 1;
    return !spec.advanced && definition?.role !== 'parameter';
  });
  return [...new Set([...shown.map(([key]) => key), ...Object.keys(node.wires)])];
}

function outputKeys(definition: RegisteredNode | undefined, used: readonly string[]): string[] {
  const shown = Object.entries(definition?.outputs ?? {}).filter(
    ([key, spec]) => !spec.advanced || used.includes(key),
  );
  return [...new Set([...shown.map(([key]) => key), ...used])];
}

export function layOutNode(node: GraphNode, used: readonly string[]): NodeLayout {
  const definition = definitionOf(node, registry);
  const all: Row[] = [
    ...outputKeys(definition, used).map((key) => {
      return { side: 'output' as const, key, spec: own(definition?.outputs ?? {}, key) };
    }),
    ...inputKeys(node, definition).map((key) => {
      return { side: 'input' as const, key, spec: own(definition?.inputs ?? {}, key) };
    }),
  ];

  const headerSide = { parameter: 'output', result: 'input', export: '' }[
    definition?.role ?? 'export'
  ];
  const headerRow = all.find(({ side, key }) => side === headerSide && key === 'value');
  const rows = all.filter((row) => row !== headerRow);
  const lines = rows.length + (headerRow ? 1 : 0);
  return { headerRow, rows, height: HEADER_HEIGHT + 2 * BODY_PADDING + ROW_HEIGHT * lines };
}

export function socketPosition(
  document: GraphDocument,
  node: GraphNode,
  side: Side,
  key: string,
): Point {
  const { rows } = layOutNode(node, usedOutputs(document, node.id));
  const index = rows.findIndex((row) => row.side === side && row.key === key);
  const down =
    index < 0 ? HEADER_HEIGHT / 2 : HEADER_HEIGHT + BODY_PADDING + ROW_HEIGHT * (index + 0.5);
  return { x: node.at[0] + (side === 'output' ? NODE_WIDTH : 0), y: node.at[1] + down };
}

export function nodeRectangle(document: GraphDocument, node: GraphNode): Rectangle {
  const { height } = layOutNode(node, usedOutputs(document, node.id));
  return { x: node.at[0], y: node.at[1], width: NODE_WIDTH, height };
}

export function rectangleAround(parts: readonly Rectangle[]): Rectangle {
  if (parts.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = Math.min(...parts.map((part) => part.x));
  const y = Math.min(...parts.map((part) => part.y));
  const right = Math.max(...parts.map((part) => part.x + part.width));
  const bottom = Math.max(...parts.map((part) => part.y + part.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** A place under everything else. */
export function freePlace(document: GraphDocument): [number, number] {
  const all = rectangleAround(document.nodes.map((node) => nodeRectangle(document, node)));
  return [all.x, all.y + all.height + (document.nodes.length > 0 ? 40 : 0)];
}
