import { toBase64 } from '../../base/base64';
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

function readNodes({ lines }: Section): NodeDraft[] {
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

function readHeader(section: Section): Fields {
  const fields: Fields = {};
  for (const line of section.lines) {
    const assignment = readAssignment(line);
    if (
      !assignment ||
      !(assignment.isExtra || ['version', 'title', 'description'].includes(assignment.key))
    ) {
      throw lineError(
        line,
        `has ${quote(line.text)} where the version, the title or the description should be`,
      );
    }
    setOnce(fields, assignment.key, assignment.value, line);
  }
  if (typeof fields.version !== 'number')
    throw lineError(section, 'is not followed by "version = 1"');
  return fields;
}

export function readGraphOnt(sections: readonly Section[], registry: Registry): GraphDocument {
  const header: Fields = { ...readHeader(soleSection(sections, 'GRAPH')), format: FORMAT_NAME };
  // A later version may have other sections, so that is reported first.
  if (header.version !== FORMAT_VERSION) return documentFromJson(header, registry);

  checkHeadings(sections, ['GRAPH', 'NODES', 'MESH', 'FILE', 'END']);
  const [stray] = soleSection(sections, 'END').lines;
  if (stray) throw lineError(stray, 'comes after [END]');
  const files = sections
    .filter(({ heading }) => heading === 'MESH' || heading === 'FILE')
    .map(readBlock)
    .map(({ name, bytes }) => ({ name, base64: toBase64(bytes) }));
  return documentFromJson(
    { ...header, nodes: readNodes(soleSection(sections, 'NODES')), files },
    registry,
  );
}
