import type { core } from 'zod/mini';
import { InputError } from '../base/errors';
import { isRecord, sortedEntries } from '../base/plain-data';
import { quote } from '../base/wording';
import { formatJson } from '../formats/json';
import type { GraphDocument, GraphNode } from './document';
import { FORMAT_NAME, FORMAT_VERSION, graphFileSchema } from './file-schema';
import { migrateNodes } from './migrate';
import type { Registry } from './registry';

const TYPE_NAMES = new Map([
  ['string', 'text'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['array', 'a list'],
  ['tuple', 'a list'],
]);

function describeIssue(issue: core.$ZodIssue): string {
  const path = issue.path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${String(step)}`,
  );
  const place = quote(path.join('').slice(1));
  if (issue.code === 'invalid_type') {
    return `${place} must be ${TYPE_NAMES.get(issue.expected) ?? 'an object'}.`;
  }
  if (issue.code === 'invalid_value') return `${place} must be ${JSON.stringify(issue.values[0])}.`;
  const { message } = issue.code === 'invalid_key' ? issue.issues[0] : issue;
  return `${place} ${/^(must|may) /.test(message) ? message : 'has a value that is not allowed'}.`;
}

function checkHeading(data: unknown): void {
  if (!isRecord(data) || data.format !== FORMAT_NAME) {
    throw new InputError(`it is not a Dauber graph, which has "format": "${FORMAT_NAME}".`);
  }
  if (typeof data.version === 'number' && data.version > FORMAT_VERSION) {
    throw new InputError(
      `it has format version ${data.version}, and this Dauber reads up to ${FORMAT_VERSION}. ` +
        'Update Dauber.',
    );
  }
}

function checkUnique(names: readonly string[], what: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new InputError(`two ${what} ${quote(name)}. Rename one of them.`);
    seen.add(name);
  }
}

/** Where a node that has no place of its own stands. */
function placeInGrid(index: number): [number, number] {
  return [240 * (index % 6), 240 * Math.floor(index / 6)];
}

export function documentFromJson(data: unknown, registry: Registry): GraphDocument {
  checkHeading(data);
  const parsed = graphFileSchema.safeParse(data);
  if (!parsed.success) throw new InputError(describeIssue(parsed.error.issues[0]));

  const { format: _format, version: _version, ...saved } = parsed.data;
  const nodes = saved.nodes.map((node, index) => ({
    version: 1,
    at: placeInGrid(index),
    values: {},
    wires: {},
    ...node,
  }));
  const document = { title: '', description: '', files: [], ...saved, nodes };
  checkUnique(
    nodes.map((node) => node.id),
    'nodes have the id',
  );
  checkUnique(
    document.files.map((file) => file.name),
    'embedded files have the name',
  );
  return migrateNodes(document, registry);
}

function sortedOrAbsent<Item>(record: Readonly<Record<string, Item>>) {
  const entries = sortedEntries(record);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function nodeToJson({ id, type, version, at, values, wires, ...unknown }: GraphNode) {
  const ports = { values: sortedOrAbsent(values), wires: sortedOrAbsent(wires) };
  return { id, type, version, at, ...ports, ...sortedOrAbsent(unknown) };
}

/** The same graph always gives the same text, and one edit changes few lines of it. */
export function writeGraph(document: GraphDocument): string {
  const { title, description, nodes, files, ...unknown } = document;
  const file = {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    title: title || undefined,
    description: description || undefined,
    ...sortedOrAbsent(unknown),
    nodes: nodes.map(nodeToJson),
    files: files.length > 0 ? files.map(({ name, base64 }) => ({ name, base64 })) : undefined,
  };
  return `${formatJson(file)}\n`;
}
