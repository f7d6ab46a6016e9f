import { own, sortedEntries } from '../../base/plain-data';
import { definitionOf } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { FORMAT_VERSION } from '../../graph/file-schema';
import type { Registry } from '../../graph/registry';
import type { Bundle } from '../bundle';
import { writeAssignment, writeExtra } from './assignment';
import { writeBlock } from './blocks';

function nodeLines(node: GraphNode, registry: Registry): string[] {
  const { id, type, version, at, values, wires, ...extras } = node;
  const inputs = definitionOf(node, registry)?.inputs ?? {};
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

/** Any graph as .ont text. docs/sharing.md specifies it. */
export function writeOnt({ document, files }: Bundle, registry: Registry): string {
  const { title, description, nodes, files: _embedded, ...extras } = document;
  const lines = [
    '[GRAPH]',
    writeAssignment('version', FORMAT_VERSION),
    ...Object.entries({ title, description }).flatMap(([key, text]) =>
      text ? [writeAssignment(key, text)] : [],
    ),
    ...sortedEntries(extras).map(writeExtra),
    '[NODES]',
    ...nodes.flatMap((node) => nodeLines(node, registry)),
    ...files.map(writeBlock),
    '[END]',
  ];
  return `${lines.join('\n')}\n`;
}
