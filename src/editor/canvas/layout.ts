// Where everything on a node is. It is worked out here, not measured in the page, so that wires and
// framing need no layout pass. The style sheet takes its sizes from these constants.

import { own } from '../../base/plain-data';
import { parseAddress, type GraphDocument, type GraphNode } from '../../graph/document';
import type { Port } from '../../graph/ports';
import type { RegisteredNode } from '../../graph/registry';
import { currentDefinition } from '../state/document';
import { INLET_TYPE } from '../../graph/clusters';

export const NODE_WIDTH = 184;
export const HEADER_HEIGHT = 28;
export const ROW_HEIGHT = 23;
export const FACE_HEIGHT = 112;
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
  /** Whether its value is shown under its rows. */
  readonly hasField: boolean;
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
  const rowOf = (key: string) => key.replace(/\d+$/, '');
  const lastUsedLike = (key: string) =>
    declared.findLastIndex(([other]) => isUsed(other) && rowOf(other) === rowOf(key));
  const shown = declared.filter(([key, spec], index) => {
    if (Object.hasOwn(node.wires, key)) return true;
    if (spec.spare) return index <= lastUsedLike(key) + 1;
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

function computeLayout(
  node: GraphNode,
  definition: RegisteredNode | undefined,
  used: readonly string[],
): NodeLayout {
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
  // A cluster's input has nothing to set, so it is only a header.
  const hasField = headerRow !== undefined && node.type !== INLET_TYPE;
  const body = ROW_HEIGHT * (rows.length + Number(hasField)) + (definition?.face ? FACE_HEIGHT : 0);
  return {
    headerRow,
    hasField,
    rows,
    height: HEADER_HEIGHT + (body > 0 ? body + 2 * BODY_PADDING : 0),
  };
}

const layouts = new WeakMap<
  GraphNode,
  { definition?: RegisteredNode; used: string; layout: NodeLayout }
>();

export function layOutNode(node: GraphNode, used: readonly string[]): NodeLayout {
  const known = layouts.get(node);
  const definition = currentDefinition(node);
  if (known && known.definition === definition && known.used === used.join()) return known.layout;
  const layout = computeLayout(node, definition, used);
  layouts.set(node, { definition, used: used.join(), layout });
  return layout;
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

export interface Item extends Rectangle {
  readonly id: string;
}

/** Where each node and note is. */
export function itemRectangles(document: GraphDocument): Item[] {
  const nodes = document.nodes.map((node) => {
    const { height } = layOutNode(node, usedOutputs(document, node.id));
    return { id: node.id, x: node.at[0], y: node.at[1], width: NODE_WIDTH, height };
  });
  return [
    ...nodes,
    ...document.notes.map(({ id, at: [x, y], size: [width, height] }) => ({
      id,
      x,
      y,
      width,
      height,
    })),
  ];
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
  const all = rectangleAround(itemRectangles(document));
  return [all.x, all.y + all.height + (document.nodes.length > 0 ? 40 : 0)];
}
