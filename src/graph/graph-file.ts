import type { core } from 'zod/mini';
import { InputError } from '../base/errors';
import { isRecord, sortedEntries } from '../base/plain-data';
import { formatList, quote } from '../base/wording';
import { formatJson } from '../formats/json';
import { EMPTY_SHEET, type GraphDocument, type GraphNode, type Sheet } from './document';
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
  if (issue.code === 'invalid_value')
    return `${place} must be ${formatList(
      issue.values.map((value) => JSON.stringify(value)),
      'or',
    )}.`;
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

type SavedSheet = Partial<Omit<Sheet, 'nodes'>> & {
  nodes: (Partial<GraphNode> & Pick<GraphNode, 'id' | 'type'>)[];
};

/** Fills in what a file may leave out, and migrates its nodes. */
function completeSheet<Saved extends SavedSheet>(
  saved: Saved,
  registry: Registry,
): Omit<Saved, 'nodes'> & Sheet {
  const nodes = saved.nodes.map((node, index): GraphNode => {
    return {
      version: 1,
      at: [240 * (index % 6), 240 * Math.floor(index / 6)],
      values: {},
      wires: {},
      ...node,
    };
  });
  const sheet = { ...EMPTY_SHEET, ...saved, nodes };
  checkUnique(
    [...nodes, ...sheet.notes, ...sheet.groups].map(({ id }) => id),
    'nodes have the id',
  );
  return migrateNodes(sheet, registry);
}

export function documentFromJson(data: unknown, registry: Registry): GraphDocument {
  checkHeading(data);
  const parsed = graphFileSchema.safeParse(data);
  if (!parsed.success) throw new InputError(describeIssue(parsed.error.issues[0]));

  const { format: _format, version: _version, clusters = [], files = [], ...saved } = parsed.data;
  checkUnique(
    clusters.map(({ id }) => id),
    'clusters have the id',
  );
  checkUnique(
    files.map(({ name }) => name),
    'embedded files have the name',
  );
  return {
    ...completeSheet(saved, registry),
    clusters: clusters.map((cluster) => ({ ...completeSheet(cluster, registry), id: cluster.id })),
    files,
  };
}

function sortedOrAbsent<Item>(record: Readonly<Record<string, Item>>) {
  const entries = sortedEntries(record);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function nodeToJson({ id, type, version, at, values, wires, ...unknown }: GraphNode) {
  const ports = { values: sortedOrAbsent(values), wires: sortedOrAbsent(wires) };
  return { id, type, version, at, ...ports, ...sortedOrAbsent(unknown) };
}

function listOrAbsent<Item>(items: readonly Item[], toJson: (item: Item) => unknown) {
  return items.length > 0 ? items.map(toJson) : undefined;
}

function sheetToJson({ title, description, nodes, notes, groups, ...unknown }: Sheet) {
  return {
    title: title || undefined,
    description: description || undefined,
    ...sortedOrAbsent(unknown),
    nodes: nodes.map(nodeToJson),
    notes: listOrAbsent(notes, ({ id, ...rest }) => ({ id, ...sortedOrAbsent(rest) })),
    groups: listOrAbsent(groups, ({ id, ...rest }) => ({ id, ...sortedOrAbsent(rest) })),
  };
}

/** The same graph always gives the same text, and one edit changes few lines of it. */
export function writeGraph({ clusters, files, ...sheet }: GraphDocument): string {
  const file = {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    ...sheetToJson(sheet),
    clusters: listOrAbsent(clusters, ({ id, ...rest }) => ({ id, ...sheetToJson(rest) })),
    files: listOrAbsent(files, ({ name, base64 }) => ({ name, base64 })),
  };
  return `${formatJson(file)}\n`;
}
