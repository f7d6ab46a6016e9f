import * as z from 'zod/mini';
import { MOST_NODES } from './document';

export const FORMAT_NAME = 'dauber-graph';
export const FORMAT_VERSION = 1;

const KEY = '[A-Za-z][A-Za-z0-9_-]{0,63}';
const KEY_RULE = 'must start with a letter, and hold only letters, digits, "_" and "-"';

const key = z.string().check(z.regex(new RegExp(`^${KEY}$`), KEY_RULE));
const wire = z.string().check(z.regex(new RegExp(`^${KEY}\\.${KEY}$`), 'must be "node.port"'));

const pair = z.tuple([z.number(), z.number()]);

const node = z.looseObject({
  id: key,
  type: z.string(),
  version: z.optional(z.int().check(z.minimum(1))),
  at: z.optional(pair),
  values: z.optional(z.record(key, z.json())),
  wires: z.optional(z.record(key, wire)),
  mode: z.optional(z.enum(['disabled', 'bypassed'])),
  preview: z.optional(z.boolean()),
});

const sheet = {
  title: z.optional(z.string()),
  description: z.optional(z.string()),
  nodes: z.array(node).check(z.maxLength(MOST_NODES, `may hold at most ${MOST_NODES} nodes`)),
  notes: z.optional(z.array(z.looseObject({ id: key, at: pair, size: pair, text: z.string() }))),
  groups: z.optional(z.array(z.looseObject({ id: key, title: z.string(), nodes: z.array(key) }))),
};

/** The shape of a graph file, whatever nodes it uses. */
export const graphFileSchema = z.looseObject({
  format: z.literal(FORMAT_NAME),
  version: z.literal(FORMAT_VERSION),
  ...sheet,
  clusters: z.optional(z.array(z.looseObject({ id: key, ...sheet }))),
  files: z.optional(z.array(z.object({ name: z.string(), base64: z.string() }))),
});
