// Takes the docs' pictures and the gallery's thumbnails from the built editor: all, or those named.

import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { hostSite, launchChromium } from '../tests/support/chromium';
import { EditorPage } from '../tests/support/editor-page';

/** The middle of the view, since a fitted part leaves a wide margin. */
const THUMBNAIL = { x: 100, y: 75, width: 560, height: 350 };
const VIEW_ALONE = `
  .viewport { position: fixed; inset: 0; z-index: 9; width: 760px; height: 475px }
  .viewport > :not(canvas) { display: none }`;

/** A part that is cut open, or in the colors of its stages, says more than its toolpath. */
function tabFor(graph: string): string {
  if (graph.includes('time.show')) return 'Result';
  return /mesh.cut-away|optimize.shape/.test(graph) ? 'Model' : 'Toolpath';
}

async function takeThumbnail(editor: EditorPage, name: string): Promise<void> {
  const text = readFileSync(`graphs/${name}.json`, 'utf8');
  await editor.openExample((JSON.parse(text) as { title: string }).title);
  const tab = editor.page.locator('.viewport').getByText(tabFor(text), { exact: true });
  if (await tab.isVisible()) await tab.click();
  await editor.button('Fit the part').click();
  const style = await editor.page.addStyleTag({ content: VIEW_ALONE });
  await editor.settle();
  const path = `public/thumbnails/${name}.jpg`;
  await editor.page.screenshot({ path, quality: 80, clip: THUMBNAIL });
  await style.evaluate((element) => element.parentNode?.removeChild(element));
}

async function takeGuidePictures(editor: EditorPage): Promise<void> {
  const { page } = editor;
  await editor.openExample('Which way up?');
  await page.locator('.viewport').screenshot({ path: 'docs/images/orient.png' });

  await editor.openExample('Mass, stiffness and time');
  await editor.button('Explore').click();
  await editor.type(page.getByLabel('Generations'), '2');
  await editor.button('Start').click();
  await page.getByText(/finished/).waitFor({ timeout: 300_000 });
  await page.screenshot({ path: 'docs/images/explore.png' });
  await editor.button('Explore').click();
}

const site = await hostSite(true);
const browser = await launchChromium();
try {
  const viewport = { width: 1440, height: 900 };
  const editor = new EditorPage(await browser.newPage({ viewport, colorScheme: 'dark' }));
  editor.page.setDefaultTimeout(120_000);
  await editor.page.goto(site.url);
  await editor.settle();
  await editor.page.screenshot({ path: 'docs/images/editor.png' });
  await takeGuidePictures(editor);

  mkdirSync('public/thumbnails', { recursive: true });
  const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync('graphs');
  for (const name of names) await takeThumbnail(editor, basename(name, '.json'));
} finally {
  await browser.close();
  site.close();
}
