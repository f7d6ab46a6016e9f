import { own, sortedEntries } from '../../base/plain-data';
import { definitionOf } from '../../graph/check';
import type { GraphNode, Sheet } from '../../graph/document';
import { FORMAT_VERSION } from '../../graph/file-schema';
import type { Registry } from '../../graph/registry';
import type { Bundle } from '../bundle';
import { writeAssignment, writeExtra } from './assignment';
import { writeBlock } from './blocks';

function nodeLines(node: GraphNode, registry: Registry): string[] {
  const { id, type, version, at, values, wires, ...extras } = node;
  // A cluster's defaults belong to its insides, which the graph may have its own version of.
  const definition = definitionOf(node, registry);
  const inputs = (!definition?.cluster && definition?.inputs) || {};
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(own(inputs, key)?.default) !== JSON.stringify(value);
  const shownType = /^[\w.-]+$/.test(type) ? type : JSON.stringify(type);

  const ports = [
    ...sortedEntries(values)
      .filter(differs)
      .map(([key, value]) => writeAssignment(key, value)),
    ...sortedEntries(wires).map(([key, wire]) => `${key} < ${wire.replace(/\.value$/, '')}`),
    ...sortedEntries(extras).map(writeExtra),
  ];
  const heading = `${id}: ${shownType}${version > 1 ? ` v${version}` : ''} @${at.join()}`;
  return [heading, ...ports.map((line) => ` ${line}`)];
}

function headerLines({
  title,
  description,
  notes,
  groups,
  nodes: _nodes,
  ...extras
}: Sheet): string[] {
  return [
    ...Object.entries({ title, description }).flatMap(([key, text]) =>
      text ? [writeAssignment(key, text)] : [],
    ),
    ...notes.map((note) => writeAssignment('note', note)),
    ...groups.map((group) => writeAssignment('group', group)),
    ...sortedEntries(extras).map(writeExtra),
  ];
}

/** Any graph as .ont text. docs/sharing.md specifies it. */
export function writeOnt({ document, files }: Bundle, registry: Registry): string {
  const { clusters, files: _embedded, ...sheet } = document;
  const linesOfNodes = ({ nodes }: Sheet) => nodes.flatMap((node) => nodeLines(node, registry));
  const lines = [
    '[GRAPH]',
    writeAssignment('version', FORMAT_VERSION),
    ...headerLines(sheet),
    '[NODES]',
    ...linesOfNodes(sheet),
    ...clusters.flatMap(({ id, ...inner }) => [
      '[CLUSTER]',
      writeAssignment('id', id),
      ...headerLines(inner),
      ...linesOfNodes(inner),
    ]),
    ...files.map(writeBlock),
    '[END]',
  ];
  return `${lines.join('\n')}\n`;
}
