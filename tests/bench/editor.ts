// The editor in Chromium, with WebGL off: drawing in software would hide everything else.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { range } from '../../src/base/arrays';
import { benchPart } from '../support/bench-parts';
import { hostSite, launchChromium } from '../support/chromium';
import { centerOf, EditorPage } from '../support/editor-page';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { median } from './measure';
import { installProbe } from './page-probe';

const ROUNDS = 5;

type Open = () => Promise<EditorPage>;

const control = ({ page }: EditorPage, name: string) =>
  page.getByLabel('Controls', { exact: true }).getByRole('textbox', { name });

/** Milliseconds in the page, from the last key or drop until all results are there. */
async function timeToSettle(editor: EditorPage, act: () => Promise<void>): Promise<number> {
  await editor.page.evaluate(() => void (probe.settledAt = 0));
  await act();
  await editor.page.waitForFunction(() => probe.settledAt > 0, undefined, { polling: 20 });
  return editor.page.evaluate(() => probe.settledAt - probe.inputAt);
}

async function longestTask({ page }: EditorPage, act: () => Promise<void>): Promise<number> {
  await page.evaluate(() => void (probe.longestTask = 0));
  await act();
  return page.evaluate(() => probe.longestTask);
}

async function sweep(
  { page }: EditorPage,
  from: { x: number; y: number },
  button: 'left' | 'right',
) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  for (const step of range(120)) await page.mouse.move(from.x + 40 * Math.sin(step / 10), from.y);
  await page.mouse.up({ button });
}

/** Goes back to a cached result in the middle of long work, and sees when the workers were last heard. */
async function timeToStop(editor: EditorPage, round: number): Promise<number> {
  await editor.type(control(editor, 'Layer Height'), String(0.03 + round / 1000));
  await editor.page.waitForTimeout(300 + 300 * round);
  await editor.press('Control+z');
  await editor.page.waitForTimeout(1500);
  return editor.page.evaluate(() => probe.staleWorkAt - probe.inputAt);
}

async function benchBenchy(open: Open): Promise<void> {
  const rounds: number[][] = [];
  for (const round of range(ROUNDS)) {
    const editor = await open();
    const cold = await timeToSettle(editor, () => editor.drop(benchPart('benchy')));
    const warm = await timeToSettle(editor, () => editor.type(control(editor, 'Infill'), '25'));
    const stop = await timeToStop(editor, round);
    await editor.page.close();

    const dragged = await open();
    const longest = await longestTask(dragged, async () => {
      await dragged.drop(benchPart('benchy'));
      await sweep(dragged, await centerOf(dragged.node('infill').getByRole('slider')), 'left');
      await dragged.settle();
    });
    await dragged.page.close();
    rounds.push([cold, warm, stop, longest]);
  }
  const [cold, warm, stop, longest] = range(4).map((column) =>
    rounds.map((round) => round[column]),
  );
  printRow([
    'Longest task while Benchy is sliced and a slider dragged, ms',
    Math.max(...longest),
    '',
    '',
  ]);
  printRow(['Longest wait for stale work to stop, ms', Math.max(...stop), '', '']);
  printRow([
    'A change of infill against a cold run, ms',
    median(warm),
    median(cold),
    median(warm) / median(cold),
  ]);
}

function chainOfSums(count: number): string {
  const nodes = range(count).map((index) => ({
    id: `sum${index}`,
    type: 'math.operation',
    at: [240 * (index % 20), 160 * Math.floor(index / 20)],
    wires: index % 20 > 0 ? { a: `sum${index - 1}.value` } : {},
  }));
  return JSON.stringify({ format: 'dauber-graph', version: 1, nodes });
}

async function openAndPan(open: Open, folder: string, count: number): Promise<number[]> {
  const editor = await open();
  writeFileSync(join(folder, 'sums.json'), chainOfSums(count));
  await editor.drop(join(folder, 'sums.json'));
  const opening = await editor.page.evaluate((wanted) => probe.timeUntilShown(wanted), count);
  await editor.page.evaluate(() => void (probe.frames.length = 0));
  await sweep(editor, { x: 400, y: 70 }, 'right');
  const frames = await editor.page.evaluate(() => probe.frames.toSorted((a, b) => a - b));
  await editor.page.close();
  return [opening, frames[Math.floor(0.95 * frames.length)]];
}

async function benchManyNodes(open: Open, folder: string): Promise<void> {
  const rounds: number[][] = [];
  for (const _ of range(ROUNDS)) {
    rounds.push([
      ...(await openAndPan(open, folder, 300)),
      ...(await openAndPan(open, folder, 100)),
    ]);
  }
  const [many, manyFrame, few, fewFrame] = range(4).map((column) =>
    median(rounds.map((round) => round[column])),
  );
  printRow(['Opening 300 nodes against 100, ms', many, few, many / few]);
  printRow([
    'The 95th percentile of frames while panning them, ms',
    manyFrame,
    fewFrame,
    manyFrame / fewFrame,
  ]);
}

/** What the page's objects and arrays take, and what its whole process does, workers included. */
async function megabytesHeld(browser: Browser, { page }: EditorPage): Promise<number[]> {
  await page.requestGC();
  const heap = await (await page.context().newCDPSession(page)).send('Runtime.getHeapUsage');
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join(',')], { encoding: 'utf8' });
  const resident = Math.max(...sizes.trim().split(/\s+/).map(Number));
  return [(heap.usedSize + heap.backingStorageSize) / 2 ** 20, resident / 1024];
}

async function benchMemory(browser: Browser, editor: EditorPage): Promise<void> {
  const sizes: number[][] = [];
  for (const edit of range(360)) {
    await timeToSettle(editor, () =>
      editor.type(control(editor, 'Infill'), (21 + edit / 50).toFixed(2)),
    );
    if (edit % 10 === 9) sizes.push(await megabytesHeld(browser, editor));
  }
  // The cache is full after about 110 edits. Each figure is the median of five readings.
  for (const [column, name] of ['Live data', 'Resident memory'].entries()) {
    const readings = sizes.map((size) => size[column]);
    const [early, late] = [readings.slice(11, 16), readings.slice(-5)].map(median);
    printRow([`${name} after 340 edits against 140, MB`, late, early, late / early]);
  }
}

async function withEditor(work: (open: Open, browser: Browser) => Promise<void>): Promise<void> {
  const site = await hostSite(true);
  const browser = await launchChromium(['--disable-3d-apis']);
  const open = async () => {
    const editor = new EditorPage(
      await browser.newPage({ viewport: { width: 1440, height: 900 } }),
    );
    await editor.page.addInitScript(installProbe);
    await editor.page.goto(site.url);
    await editor.settle();
    return editor;
  };
  try {
    printHeading(['Measure', 'This', 'Against', 'Ratio']);
    await work(open, browser);
  } finally {
    await browser.close();
    site.close();
  }
}

export function benchEditor(): Promise<void> {
  return withEditor(async (open) => {
    await benchBenchy(open);
    await withScratchFolder((folder) => benchManyNodes(open, folder));
  });
}

export function benchEditorMemory(): Promise<void> {
  return withEditor(async (open, browser) => benchMemory(browser, await open()));
}
