import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reopenWith } from '../compatibility/browser-storage';
import { openFrozen, RELEASES } from '../compatibility/frozen';
import { withBrowser } from '../support/browser';
import { boxChain } from '../support/canvas';
import { scratchFolder } from '../support/cli';
import { boxOf, centerOf, EditorPage } from '../support/editor-page';
import { example } from '../support/engine';
import { binaryStl, cube } from '../support/meshes';

const openEditor = withBrowser();

async function secondTab({ page }: EditorPage): Promise<EditorPage> {
  const tab = new EditorPage(await page.context().newPage());
  await tab.page.goto(page.url());
  await tab.settle();
  return tab;
}

async function reload(editor: EditorPage): Promise<void> {
  await editor.page.reload();
  await editor.settle();
}

test('a reload in the middle of a drag or of typing keeps the edit and the model', async () => {
  const editor = await openEditor({ graph: example('inspect') });
  const { page } = editor;
  await editor.drop(join(scratchFolder({ 'cube.stl': binaryStl(cube(7)) }), 'cube.stl'));
  await editor.node('volume').getByText('343').waitFor();
  const before = await editor.savedNodes();

  const { x, y } = await centerOf(editor.node('export').locator('header'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 40, { steps: 2 });
  await reload(editor);
  await page.mouse.up();
  await editor.node('volume').getByText('343').waitFor();
  expect((await editor.savedNodes()).export.at[1]).toBeGreaterThan(before.export.at[1] + 30);

  await page.getByLabel('Title of the graph').fill('Half a tit');
  await reload(editor);
  expect((await editor.saved()).title).toBe('Half a tit');
});

test('two tabs keep their own work, and paste to each other', async () => {
  const first = await openEditor({ graph: boxChain() });
  await first.type(first.node('side').getByRole('textbox'), '6');
  await first.select('side', 'box');
  await first.press('Control+c');

  const second = await secondTab(first);
  await second.type(second.node('side').getByRole('textbox'), '7');
  await second.press('Control+v');
  await first.page.bringToFront();
  await first.type(first.node('side').getByRole('textbox'), '8');

  const slidersOf = async (tab: EditorPage) => {
    await tab.page.bringToFront();
    await reload(tab);
    const { nodes } = await tab.saved();
    return nodes.filter(({ type }) => type === 'input.slider').map(({ values }) => values.value);
  };
  expect([await slidersOf(second), await slidersOf(first)]).toEqual([[7, 6], [8]]);

  await second.page.close();
  await first.button('Gallery').click();
  await expect.poll(() => first.page.locator('.recent button').count()).toBe(2);
});

test("an example is found by its name, and shows none of the last graph's values", async () => {
  const editor = await openEditor({ graph: example('inspect') });
  const { page } = editor;
  await editor.press('p');
  await editor.button('Gallery').click();
  await page.keyboard.type('INSPECT');
  await page.locator('.gallery button').click();
  await editor.node('volume').getByText('—').waitFor();

  const scale = editor.node('scale').getByRole('textbox');
  await editor.type(scale, '1.000125');
  expect(await scale.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
});

test('the theme and the panes are as they were left', async () => {
  const editor = await openEditor({ graph: boxChain() });
  const { page } = editor;
  const width = async () => (await boxOf(page.getByLabel('Node graph'))).width;
  const before = await width();
  await editor.dragBy(page.getByLabel('Width of the 3D view'), -100, 0);
  await editor.button('Dark theme').click();
  await reload(editor);
  expect(await width()).toBeCloseTo(before - 100, -1);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test.each(RELEASES)('the autosave, model and sweep that %s stored open whole', async (release) => {
  const frozen = (name: string) => readFileSync(`${release}/browser/${name}`, 'utf8');
  const editor = await openEditor({ graph: boxChain() });
  await reopenWith(editor.page, frozen('storage.json'));
  await editor.node('volume').getByText('343').waitFor();
  expect(await editor.saved()).toEqual(openFrozen(`${release}/browser/graph.json`));

  await editor.button('Explore').click();
  await editor.page.getByText('2 of 2 shown').waitFor();
  expect(await editor.download('Export CSV')).toBe(frozen('sweep.csv'));
});

test.each(RELEASES)('what a tab of %s remembers opens whole', async (release) => {
  const editor = await openEditor();
  // The record as that release wrote it: in the tab's session storage, which a reload reads first.
  const record = {
    id: 'graph:1-2-3',
    time: 0,
    title: 'Kept',
    graph: readFileSync(`${release}/graphs/inspect.json`, 'utf8'),
    files: [],
    needsReview: false,
  };
  await editor.page.addInitScript(
    (text) => sessionStorage.setItem('dauber-autosave', text),
    JSON.stringify(record),
  );
  await editor.page.reload();
  await editor.settle();
  expect((await editor.saved()).nodes).toEqual(openFrozen(`${release}/graphs/inspect.json`).nodes);
});
