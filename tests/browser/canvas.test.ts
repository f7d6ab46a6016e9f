import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { boxChain, overlappingItems } from '../support/canvas';
import { scratchFolder } from '../support/cli';
import { boxOf, centerOf, type EditorPage } from '../support/editor-page';

const openEditor = withBrowser();
const openChain = () => openEditor({ graph: boxChain() });
/** A spot of the canvas that the chain leaves empty. */
const EMPTY = { x: 120, y: 600 };

function expectVolume(editor: EditorPage, text: string): Promise<void> {
  return editor.node('volume').getByText(text, { exact: true }).waitFor();
}

test('search forgives a typo, knows synonyms, and makes a slider of 0<5<10', async () => {
  const editor = await openChain();
  for (const [index, query] of ['0<5<10', 'extrdue', 'perimeter'].entries()) {
    await editor.add(query, 60 + 220 * index, 680);
  }
  expect((await editor.saved()).nodes.slice(4)).toMatchObject([
    { type: 'input.slider', values: { min: 0, value: 5, max: 10 } },
    { type: 'solid.extrude' },
    { type: 'toolpath.walls' },
  ]);
});

test('a wire dropped on empty space offers what fits, and the palette adds by click and by drag', async () => {
  const editor = await openChain();
  const { page } = editor;
  await editor.drag(await centerOf(editor.socket('box.mesh', 'output')), { x: 330, y: 560 });
  const offered = await page.locator('.matches .name').allTextContents();
  expect([offered.includes('Slice'), offered.includes('Walls')]).toEqual([true, false]);
  await page.locator('.matches').getByText('Slice', { exact: true }).click();

  await editor.button('Palette').click();
  const palette = page.getByLabel('Nodes by category');
  await palette.locator('summary', { hasText: 'Math' }).click();
  await palette.getByText('Range', { exact: true }).click();
  await editor.drag(await centerOf(palette.getByText('Series')), { x: 260, y: 700 });
  expect((await editor.saved()).nodes.slice(4)).toMatchObject([
    { type: 'region.slice', wires: { mesh: 'box.mesh' } },
    { type: 'math.range' },
    { type: 'math.series' },
  ]);
  expect((await editor.node('series').boundingBox())?.y).toBeCloseTo(700, -1);
});

test('three wired nodes are boxed, copied, pasted, undone, redone and duplicated', async () => {
  const editor = await openChain();
  const original = await editor.saved();
  await editor.drag({ x: 20, y: 110 }, await centerOf(editor.node('measure')));
  await editor.page.mouse.move(EMPTY.x, EMPTY.y);
  await editor.press('Control+c', 'Control+v');

  const pasted = await editor.saved();
  const [side, box, measure] = pasted.nodes.slice(4);
  expect(pasted.nodes.slice(0, 4)).toEqual(original.nodes);
  expect([box.wires, measure.wires]).toEqual([
    { width: `${side.id}.value` },
    { mesh: `${box.id}.mesh` },
  ]);
  await editor.press('Control+z');
  expect(await editor.saved()).toEqual(original);
  await editor.press('Control+Shift+z');
  expect(await editor.saved()).toEqual(pasted);

  await editor.select('box');
  await editor.press('Control+d');
  expect((await editor.saved()).nodes.at(-1)).toMatchObject({
    type: 'solid.box',
    wires: { width: 'side.value' },
  });
});

test('a drag of several nodes, or of a slider, is one step to undo', async () => {
  const editor = await openChain();
  const original = await editor.savedNodes();
  await editor.select('side', 'box');
  await editor.dragBy(editor.node('box').locator('header'), 0, 200);
  await editor.dragBy(editor.node('side').getByRole('slider'), 30, 0);
  const { side, box, measure } = await editor.savedNodes();
  expect([side.at[1], box.at[1], measure.at[1]]).toEqual([200, 240, 120]);
  expect(side.values.value).toBeGreaterThan(10);

  await editor.press('Control+z', 'Control+z');
  expect(await editor.savedNodes()).toEqual(original);
});

test('a group moves its nodes, and a note is written, moved and resized', async () => {
  const editor = await openChain();
  const { page } = editor;
  await editor.select('side', 'box');
  await editor.press('Control+g');
  await page.locator('.group header').dblclick();
  await page.keyboard.type('Shape\n');
  await editor.dragBy(page.locator('.group header'), -40, -48);

  await page.mouse.move(EMPTY.x, EMPTY.y);
  await editor.press('n');
  await page.keyboard.type('<b>Bad</b> idea');
  await page.mouse.click(500, 760);
  const before = (await editor.saved()).notes[0];
  await editor.dragBy(page.locator('.note-card p'), 40, 0);
  await editor.dragBy(page.locator('.note-card .grip'), 0, 40);

  const { groups, notes, nodes } = await editor.saved();
  expect(groups).toMatchObject([{ title: 'Shape', nodes: ['side', 'box'] }]);
  expect(nodes[0].at).toEqual([-40, -48]);
  expect(await page.locator('.note-card p').textContent()).toBe('<b>Bad</b> idea');
  expect([notes[0].at[0] - before.at[0], notes[0].size[1] - before.size[1]]).toEqual([40, 40]);

  await editor.select('side', 'box');
  await editor.button('Ungroup').click();
  expect(await page.locator('.group').count()).toBe(0);
});

test('nodes are aligned, spaced and arranged', async () => {
  const editor = await openChain();
  await editor.press('Control+a');
  await editor.button('Align top').click();
  await editor.button('Space evenly across').click();
  const places = (await editor.saved()).nodes.map(({ at }) => at);
  expect(places.map(([, y]) => y)).toEqual([0, 0, 0, 0]);
  expect(places[3][0] - places[2][0]).toBeCloseTo(places[1][0] - places[0][0], -1);

  await editor.button('Align left').click();
  expect(overlappingItems(await editor.saved())).toHaveLength(6);
  await editor.button('Arrange').click();
  const arranged = await editor.saved();
  const lefts = arranged.nodes.map(({ at }) => at[0]);
  expect(overlappingItems(arranged)).toEqual([]);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test('the canvas pans and zooms, the minimap steers it, and F fits it', async () => {
  const editor = await openChain();
  const { mouse } = editor.page;
  const place = () => boxOf(editor.node('side'));
  const start = await place();
  await mouse.move(EMPTY.x, EMPTY.y);
  await mouse.down({ button: 'right' });
  await mouse.move(EMPTY.x + 400, EMPTY.y, { steps: 3 });
  await mouse.up({ button: 'right' });
  expect((await place()).x - start.x).toBeCloseTo(400, 0);

  await editor.page.getByLabel('Minimap').click();
  await expect.poll(async () => (await place()).x).toBeCloseTo(start.x, -1.5);
  await mouse.move(EMPTY.x, EMPTY.y);
  await mouse.wheel(0, 300);
  await expect.poll(async () => (await place()).width).toBeLessThan(start.width);
  await editor.press('f');
  await expect.poll(place).toEqual(start);
});

test('a node is bypassed, disabled and reset, and the keys have a help sheet', async () => {
  const editor = await openChain();
  const { page } = editor;
  await editor.add('transform', 300, 560);
  await editor.wire('box.mesh', 'transform.geometry');
  await editor.wire('transform.geometry', 'measure.mesh');
  await editor.select('transform');
  await editor.type(page.getByLabel('Inspector').getByLabel('Stretch Z'), '2');
  await expectVolume(editor, '60');
  await editor.press('b');
  await expectVolume(editor, '30');
  await editor.press('d');
  await page.locator('[data-node=volume]:not([data-status=done], [data-status=cached])').waitFor();
  await editor.press('d');
  await expectVolume(editor, '60');
  await editor.button('Reset Stretch').click();
  await expectVolume(editor, '30');

  await editor.press('?');
  await page.getByRole('dialog').getByText('Fold into a cluster').waitFor();
});

test('a selection is folded, opened, edited, saved, reused and unfolded', async () => {
  const editor = await openChain();
  const { page } = editor;
  await editor.select('box', 'measure');
  await editor.press('c');
  const cluster = page.locator('.node[data-category=cluster]');
  expect(await cluster.locator('.label').allTextContents()).toEqual(['Volume', 'Width']);

  await cluster.locator('header').dblclick();
  await editor.type(page.getByLabel('Title of the cluster'), 'Brick');
  await editor.type(editor.node('box').getByLabel('Height', { exact: true }), '4');
  await editor.button('Graph').click();
  await expectVolume(editor, '40');

  await cluster.locator('.title').click();
  const folder = scratchFolder({
    'brick.json': await editor.download('Save the cluster as a file'),
  });
  await editor.press('Shift+C');
  await editor.node('box').waitFor();
  await expectVolume(editor, '40');

  await editor.button('New').click();
  await editor.drop(join(folder, 'brick.json'));
  await cluster.waitFor();
  await editor.add('brick', EMPTY.x, EMPTY.y);
  await expect.poll(() => cluster.locator('.title').allTextContents()).toEqual(['Brick', 'Brick']);
});

test('sockets tell what they carry, lists show as lists, and Pause holds work back', async () => {
  const editor = await openChain();
  const { page } = editor;
  await editor.socket('box.mesh', 'output').hover();
  await page.getByRole('tooltip').getByText('12 triangles').waitFor();

  await editor.press('p');
  await editor.add('series', 60, 560);
  await editor.type(editor.node('series').getByLabel('Start'), '1');
  await editor.wire('series.values', 'box.width');
  await editor.add('panel', 330, 560);
  await editor.wire('measure.volume', 'panel.value');
  await expectVolume(editor, '30');
  await editor.button('Paused').click();
  await editor.node('panel').getByText('24').waitFor();
  expect(await editor.socket('box.mesh', 'output').getAttribute('class')).toContain('list');
  expect(await page.locator('.wire.list[data-type=mesh]').count()).toBe(1);
});

test('a running node is canceled from its header, and offers no file', async () => {
  const editor = await openEditor();
  await editor.type(editor.node('layerHeight').getByRole('textbox'), '0.01');
  await editor.node('slicer').getByRole('button', { name: 'Cancel', exact: true }).click();
  await editor.settle();
  expect(await editor.node('slicer').getAttribute('data-status')).toBe('stopped');
  expect(await editor.button(/^Download/).isDisabled()).toBe(true);
});
