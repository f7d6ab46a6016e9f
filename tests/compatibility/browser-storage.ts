// What the editor keeps in IndexedDB, as JSON, so that a release's can be handed to a later one.

import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { hostSite, launchChromium } from '../support/chromium';
import { EditorPage } from '../support/editor-page';

interface StoredTable {
  readonly database: string;
  readonly version: number;
  readonly name: string;
  /** A blob is `{ blob: base64, type }`, as a whole value or as one of its fields. */
  readonly entries: readonly [key: IDBValidKey, value: unknown][];
}

/** In the page. */
async function readTables(): Promise<StoredTable[]> {
  const done = <Result>(request: IDBRequest<Result>) =>
    new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const toJson = async (value: unknown): Promise<unknown> => {
    if (value instanceof Blob) {
      const bytes = new Uint8Array(await value.arrayBuffer());
      return { blob: btoa(String.fromCharCode(...bytes)), type: value.type };
    }
    if (value?.constructor !== Object) return value;
    const fields = Object.entries(value).map(async ([key, field]) => [key, await toJson(field)]);
    return Object.fromEntries(await Promise.all(fields));
  };

  const tables: StoredTable[] = [];
  for (const { name: database = '', version = 1 } of await indexedDB.databases()) {
    const opened = await done(indexedDB.open(database));
    for (const name of opened.objectStoreNames) {
      const store = opened.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      const plain = await Promise.all(values.map(toJson));
      tables.push({ database, version, name, entries: keys.map((key, at) => [key, plain[at]]) });
    }
  }
  return tables;
}

/** In a page that is not the editor. Each database has one table. */
async function replaceTables(json: string): Promise<void> {
  const done = <Result>(request: IDBRequest<Result>) =>
    new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const tables: StoredTable[] = JSON.parse(json, (_, value) =>
    typeof value?.blob === 'string'
      ? new Blob([Uint8Array.from(atob(value.blob), (letter) => letter.charCodeAt(0))], value)
      : value,
  );

  sessionStorage.clear();
  for (const { name = '' } of await indexedDB.databases())
    await done(indexedDB.deleteDatabase(name));
  for (const { database, version, name, entries } of tables) {
    const opening = indexedDB.open(database, version);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore(name);
      for (const [key, value] of entries) store.put(value, key);
    };
    (await done(opening)).close();
  }
}

/** Opens the editor anew, as if this were all that the browser had stored. */
export async function reopenWith(page: Page, json: string): Promise<void> {
  const editor = page.url();
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(new URL('blank', editor).href);
  await page.evaluate(replaceTables, json);
  await page.goto(editor);
}

/** Drops a model on the `inspect` example and sweeps its scale. Gives what is then stored, and what the user can save. */
export async function workInBrowser(folder: string, model: string) {
  const [site, browser] = [await hostSite(true), await launchChromium()];
  try {
    const editor = new EditorPage(await browser.newPage());
    const { page } = editor;
    await page.goto(site.url);
    await editor.settle();
    await editor.drop(join(folder, 'graphs/inspect.json'), model);
    await editor.node('volume').waitFor();
    await editor.button('Explore').click();
    await page.getByLabel('Vary Scale').check();
    await editor.type(page.getByLabel('Scale count'), '2');
    await editor.button('Start').click();
    await page.getByText('2 variants, finished').waitFor();
    return {
      'sweep.csv': await editor.download('Export CSV'),
      'graph.json': await editor.download('Save'),
      'storage.json': JSON.stringify(await page.evaluate(readTables)),
    };
  } finally {
    await browser.close();
    site.close();
  }
}
