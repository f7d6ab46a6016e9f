import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { registry } from '../../nodes';
import type { GraphDocument } from '../../src/graph/document';
import { Recipe } from '../../src/sharing/recipe';
import { CHROMIUM, hostSite, launchChromium } from './chromium';
import { EditorPage } from './editor-page';
import { files } from './engine';

/** With no graphics card, most of a test's time would go to drawing the 3D view. Its shaders are still compiled. */
function skipDrawing(): void {
  const calls = [
    'drawArrays',
    'drawElements',
    'drawArraysInstanced',
    'drawElementsInstanced',
  ] as const;
  for (const call of calls) WebGL2RenderingContext.prototype[call] = () => undefined;
}

/** Starts a browser for a test file, and returns how its tests open the editor. */
export function withBrowser(): (options?: {
  isolated?: boolean;
  /** For a test that looks at the 3D view. */
  drawn?: boolean;
  hash?: string;
  /** Opened from a link, in place of the first example. */
  graph?: GraphDocument;
}) => Promise<EditorPage> {
  const isExcused = !CHROMIUM && process.env.CI !== 'true';
  let browser: Browser;
  beforeAll(async () => {
    if (isExcused) process.stderr.write('Browser tests are skipped: found no Chromium.\n');
    else browser = await launchChromium();
  });
  beforeEach((context) => context.skip(isExcused, 'Found no Chromium.'));
  afterAll(() => browser?.close());

  return async ({ isolated = true, drawn = false, hash = '', graph } = {}) => {
    const site = await hostSite(isolated);
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
    if (!drawn) await context.addInitScript(skipDrawing);
    const page = await context.newPage();
    const faults: string[] = [];
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      site.close();
      expect(faults).toEqual([]);
    });

    const fragment = graph ? (await new Recipe(graph, registry, files).link()).fragment : hash;
    await page.goto(site.url + fragment);
    const editor = new EditorPage(page);
    if (graph) await editor.button('Show the graph').click();
    await editor.settle();
    return editor;
  };
}
