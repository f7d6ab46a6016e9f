import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { boxOf, type EditorPage } from '../support/editor-page';
import { SCALED, zdt1 } from '../support/explore';

const openEditor = withBrowser();

const rowsOf = ({ page }: EditorPage) =>
  page.getByRole('table', { name: 'Variants' }).locator('tbody tr');
const columnOf = async (editor: EditorPage, column: number) =>
  (
    await rowsOf(editor)
      .locator(`td:nth-child(${column + 1})`)
      .allInnerTexts()
  ).map(Number);

test('a sweep is brushed and sorted, a click sets the sliders, and a reload keeps it all', async () => {
  const editor = await openEditor({ graph: SCALED });
  const { page } = editor;
  await editor.button('Explore').click();
  await page.getByLabel('Vary X').check();
  await page.getByLabel('Vary Count').check();
  await editor.type(page.getByLabel('X count'), '4');
  await page.getByText('16 variants').waitFor();
  await editor.button('Start').click();
  await page.getByText('16 variants, finished').waitFor();

  // The upper part of the first axis, which runs from 0.5 to 2.
  const { x, y, height } = await boxOf(page.getByLabel('Parallel coordinates'));
  await editor.drag({ x: x + 36, y: y + 0.55 * height }, { x: x + 36, y: y + 10 });
  await page.getByText('8 of 16 shown').waitFor();
  await editor.button('Volume').click();
  await editor.button('Volume').click();
  expect(await columnOf(editor, 1)).toEqual([2, 2, 2, 2, 1.5, 1.5, 1.5, 1.5]);

  await rowsOf(editor).nth(6).click();
  const sliders = () =>
    Promise.all(['X', 'Count'].map((name) => page.getByLabel(`${name} slider`).inputValue()));
  expect(await sliders()).toEqual(['1.5', '3']);
  for (const number of [11, 13]) await editor.button(`Pin variant ${number}`).click();
  expect(await page.getByLabel('Pinned').locator('img').count()).toBe(2);
  const table = await editor.download('Export CSV');
  expect(table.split('\n')[11]).toMatch(/^11,1.5,3,[\d.]+,a,ok,,$/);

  await page.reload();
  await editor.settle();
  await editor.button('Explore').click();
  await page.getByText('16 of 16 shown').waitFor();
  expect(await editor.download('Export CSV')).toBe(table);
  expect(await sliders()).toEqual(['1.5', '3']);
  await editor.type(page.getByLabel('Label', { exact: true }), 'b');
  await page.getByText(/graph has changed/).waitFor();
});

test('a search that is stopped goes on after a reload, and ends as one that was not', async () => {
  const editor = await openEditor({ graph: zdt1(3, 0, 0).document });
  const { page } = editor;
  await editor.button('Explore').click();
  await editor.button('Start').click();
  await rowsOf(editor).first().waitFor();
  await editor.button('Stop').click();
  await page.reload();
  await editor.button('Explore').click();
  await editor.button('Resume').click();
  await page.getByText('480 variants, finished').waitFor();
  const resumed = await editor.download('Export CSV');

  await editor.button('New sweep').click();
  await editor.button('Start').click();
  await page.getByText('480 variants, finished').waitFor();
  expect(await editor.download('Export CSV')).toBe(resumed);
});
