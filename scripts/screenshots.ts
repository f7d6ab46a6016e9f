// Takes the pictures in docs/images/ from the built editor.

import { mkdirSync } from 'node:fs';
import { hostSite, launchChromium } from '../tests/support/chromium';
import { EditorPage } from '../tests/support/editor-page';

const FOLDER = 'docs/images';

const site = await hostSite(true);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.url);
  await new EditorPage(page).settle();
  mkdirSync(FOLDER, { recursive: true });
  await page.screenshot({ path: `${FOLDER}/editor.png` });
} finally {
  await browser.close();
  site.close();
}
