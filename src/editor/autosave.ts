// Every edit goes to IndexedDB at once. Each tab writes a record of its own, so none can undo another's work.

import { createStore, delMany, get, getMany, keys, set } from 'idb-keyval';
import { registry } from '../../nodes';
import { createFile } from '../formats/file';
import { parseJson } from '../formats/json';
import type { EmbeddedFile, GraphDocument } from '../graph/document';
import { embeddedEntry, readEmbedded } from '../graph/files';
import { documentFromJson, writeGraph } from '../graph/graph-file';
import { openDocument, useEditor } from './state/document';
import { notify } from './state/notices';
import { useReview } from './state/review';

const store = createStore('dauber', 'autosaves');
const GRAPH = 'graph:';
const FILE = 'file:';
/** In session storage, which a reload keeps and which is written with no delay. */
const TAB_KEY = 'dauber-autosave';
const MOST_RECORDS = 20;

export interface Autosave {
  readonly id: string;
  readonly time: number;
  readonly title: string;
  /** The graph's JSON without its files, which are big and are stored once, each under its `key`. */
  readonly graph: string;
  readonly files: readonly { name: string; key: string }[];
  readonly needsReview: boolean;
}

const fileKeys = new WeakMap<EmbeddedFile, string>();
let recordId: string | undefined;

function freshKey(prefix: string): string {
  return prefix + crypto.getRandomValues(new Uint32Array(3)).join('-');
}

/** A blob is written by the browser in the background. A damaged file is kept as the text that it is. */
function contentOf(document: GraphDocument, file: EmbeddedFile): Blob | string {
  try {
    return new Blob([readEmbedded(document, file.name).bytes as Uint8Array<ArrayBuffer>]);
  } catch {
    return file.base64;
  }
}

/** A file that is gone is left out, and its node then asks for it. */
async function loadFile({ name, key }: Autosave['files'][number]): Promise<EmbeddedFile[]> {
  const content = await get<Blob | string>(key, store);
  if (content === undefined) return [];
  const file =
    typeof content === 'string'
      ? { name, base64: content }
      : embeddedEntry(createFile(name, new Uint8Array(await content.arrayBuffer())));
  fileKeys.set(file, key);
  return [file];
}

async function save(document: GraphDocument): Promise<void> {
  const unsaved = document.files.filter((file) => !fileKeys.has(file));
  for (const file of unsaved) fileKeys.set(file, freshKey(FILE));
  const keyOf = (file: EmbeddedFile) => fileKeys.get(file) ?? '';
  const record: Autosave = {
    id: (recordId ??= freshKey(GRAPH)),
    time: Date.now(),
    title: document.title,
    graph: writeGraph({ ...document, files: [] }),
    files: document.files.map((file) => ({ name: file.name, key: keyOf(file) })),
    needsReview: useReview.getState().isAsked,
  };

  try {
    sessionStorage.setItem(TAB_KEY, JSON.stringify(record));
  } catch {
    // Too big for session storage: its id is enough to find it again.
    sessionStorage.setItem(TAB_KEY, JSON.stringify({ id: record.id }));
  }
  try {
    await set(record.id, record, store);
    // After the record, so that copying a big model shares no task with the edit that brought it.
    for (const file of unsaved) await set(keyOf(file), contentOf(document, file), store);
  } catch (error) {
    for (const file of unsaved) fileKeys.delete(file);
    throw error;
  }
}

/** The saved graphs, the latest first. */
export async function listAutosaves(): Promise<Autosave[]> {
  const ids = (await keys<string>(store)).filter((key) => key.startsWith(GRAPH));
  return (await getMany<Autosave | undefined>(ids, store))
    .filter((record) => record !== undefined)
    .toSorted((first, second) => second.time - first.time);
}

export async function openAutosave(record: Autosave): Promise<void> {
  const files = (await Promise.all(record.files.map(loadFile))).flat();
  openDocument({ ...documentFromJson(parseJson(record.graph), registry), files });
  useReview.setState({ isAsked: record.needsReview });
}

/** Each open tab holds a lock named after its record. Returns whether this one got it. */
function claim(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false);
    void navigator.locks.request(id, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    });
  });
}

/** Drops the oldest records and the files that only they used, unless another tab may still need those. */
async function prune(records: readonly Autosave[]): Promise<void> {
  const held = (await navigator.locks?.query())?.held;
  if (!held || held.filter(({ name }) => name?.startsWith('tab:')).length > 1) return;
  const kept = records.filter(({ id }, index) => index < MOST_RECORDS || id === recordId);
  const wanted = new Set(kept.flatMap(({ id, files }) => [id, ...files.map(({ key }) => key)]));
  await delMany(
    (await keys<string>(store)).filter((key) => !wanted.has(key)),
    store,
  );
}

/** Opens what this tab had before a reload, or else the latest graph of any tab. Returns whether there was one. */
export async function restoreAutosave(): Promise<boolean> {
  try {
    const remembered = JSON.parse(sessionStorage.getItem(TAB_KEY) ?? 'null') as Autosave | null;
    const own = remembered?.graph
      ? remembered
      : remembered && (await get<Autosave>(remembered.id, store));
    const others = await listAutosaves();
    const record = own ?? others.at(0);
    if (!record) return false;

    await prune([record, ...others]);
    await openAutosave(record);
    // A second tab starts from the same graph, but goes on in a record of its own.
    if (await claim(record.id)) recordId = record.id;
    if (!own)
      sessionStorage.setItem(
        TAB_KEY,
        JSON.stringify(record.graph.length < 1e6 ? record : { id: record.id }),
      );
    return true;
  } catch {
    return false;
  }
}

export function announceTab(): Promise<boolean> {
  return claim(freshKey('tab:'));
}

export function startAutosaving(): void {
  let hasWarned = false;
  let claimed: string | undefined;
  const saveNow = () => {
    save(useEditor.getState().history.present).catch(() => {
      if (!hasWarned) notify('This browser cannot keep an autosave. Use Save before you leave.');
      hasWarned = true;
    });
    if (recordId && recordId !== claimed) void claim((claimed = recordId));
  };

  useEditor.subscribe(({ history, openings }, before) => {
    // Another graph gets another record, so that the one before stays among the recent ones.
    if (openings !== before.openings) recordId = undefined;
    if (history.present !== before.history.present) saveNow();
  });
  useReview.subscribe(saveNow);
}
