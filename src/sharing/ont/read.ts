import { parseDecimal, quote } from '../../base/wording';
import {
  checkHeadings,
  lineError,
  soleSection,
  type Line,
  type Section,
} from '../../formats/ont-sections';
import type { GraphDocument } from '../../graph/document';
import { FORMAT_NAME, FORMAT_VERSION } from '../../graph/file-schema';
import { embeddedEntry } from '../../graph/files';
import { documentFromJson } from '../../graph/graph-file';
import type { Registry } from '../../graph/registry';
import { readAssignment } from './assignment';
import { readBlock } from './blocks';

const NODE =
  /^([A-Za-z][\w-]*)\s*:\s*([\w.-]+|"(?:[^"\\]|\\.)*")(?:\s+v(\d+))?(?:\s*@([^,]+),(.+))?$/;
const WIRE = /^([A-Za-z][\w-]*)\s*<\s*([A-Za-z][\w-]*)(\.[A-Za-z][\w-]*)?$/;

type Fields = Record<string, unknown>;

interface NodeDraft extends Fields {
  readonly id: string;
  readonly values: Fields;
  readonly wires: Fields;
}

function setOnce(fields: Fields, key: string, value: unknown, line: Line): void {
  if (Object.hasOwn(fields, key)) throw lineError(line, `gives ${quote(key)} a second time`);
  fields[key] = value;
}

function startNode(line: Line, [, id, type, version, x, y]: RegExpExecArray): NodeDraft {
  const at = x === undefined ? undefined : [x, y].map(parseDecimal);
  if (at?.includes(undefined))
    throw lineError(line, 'has a place after "@" that is not two numbers');
  const name = type.startsWith('"')
    ? readAssignment({ ...line, text: `type = ${type}` })?.value
    : type;
  return {
    id,
    type: name,
    version: Number(version ?? 1),
    ...(at && { at }),
    values: {},
    wires: {},
  };
}

function readPort(node: NodeDraft | undefined, line: Line): void {
  const wire = WIRE.exec(line.text);
  const assignment = wire ? undefined : readAssignment(line);
  if (node && wire) setOnce(node.wires, wire[1], wire[2] + (wire[3] ?? '.value'), line);
  else if (node && assignment)
    setOnce(assignment.isExtra ? node : node.values, assignment.key, assignment.value, line);
  else
    throw lineError(
      line,
      `has ${quote(line.text)} where "id: type", "port = value" or "port < node.port" should be`,
    );
}

function readNodes(lines: readonly Line[]): NodeDraft[] {
  const nodes: NodeDraft[] = [];
  const ids: Fields = {};
  for (const line of lines) {
    const heading = NODE.exec(line.text);
    if (heading) {
      setOnce(ids, heading[1], true, line);
      nodes.push(startNode(line, heading));
    } else {
      readPort(nodes.at(-1), line);
    }
  }

  const loose = lines.find(
    ({ text }) => WIRE.test(text) && !Object.hasOwn(ids, WIRE.exec(text)?.[2] ?? ''),
  );
  if (loose) throw lineError(loose, 'has a wire from a node that the file does not have');
  return nodes;
}

/** What a graph or a cluster says of itself. `first` is the key that it must have. */
function readHeader(section: Section, lines: readonly Line[], first: string): Fields {
  const fields: Fields = {};
  for (const line of lines) {
    const assignment = readAssignment(line);
    if (
      !assignment ||
      !(
        assignment.isExtra ||
        [first, 'title', 'description', 'note', 'group'].includes(assignment.key)
      )
    ) {
      throw lineError(
        line,
        `has ${quote(line.text)} where the ${first}, a title, a description, a note or a group should be`,
      );
    }
    const { key, value, isExtra } = assignment;
    const isListed = !isExtra && (key === 'note' || key === 'group');
    if (isListed) fields[`${key}s`] = [fields[`${key}s`] ?? [], value].flat();
    else setOnce(fields, key, value, line);
  }
  if (fields[first] === undefined) throw lineError(section, `is not followed by "${first} ="`);
  return fields;
}

function readCluster(section: Section): Fields {
  const found = section.lines.findIndex(({ text }) => NODE.test(text));
  const start = found < 0 ? section.lines.length : found;
  return {
    ...readHeader(section, section.lines.slice(0, start), 'id'),
    nodes: readNodes(section.lines.slice(start)),
  };
}

export function readGraphOnt(sections: readonly Section[], registry: Registry): GraphDocument {
  const graph = soleSection(sections, 'GRAPH');
  const header: Fields = { ...readHeader(graph, graph.lines, 'version'), format: FORMAT_NAME };
  // A later version may have other sections, so that is reported first.
  if (header.version !== FORMAT_VERSION) return documentFromJson(header, registry);

  checkHeadings(sections, ['GRAPH', 'NODES', 'CLUSTER', 'MESH', 'FILE', 'END']);
  const [stray] = soleSection(sections, 'END').lines;
  if (stray) throw lineError(stray, 'comes after [END]');
  const files = sections
    .filter(({ heading }) => heading === 'MESH' || heading === 'FILE')
    .map(readBlock);
  const clusters = sections.filter(({ heading }) => heading === 'CLUSTER').map(readCluster);
  const nodes = readNodes(soleSection(sections, 'NODES').lines);
  return documentFromJson(
    { ...header, nodes, clusters, files: files.map(embeddedEntry) },
    registry,
  );
}
