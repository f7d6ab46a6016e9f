import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { torusMesh } from '../../src/geometry/mesh/primitives';
import { rotation, transformMesh } from '../../src/geometry/transform';
import { withBrowser } from '../support/browser';
import { dauber, scratchFolder } from '../support/cli';
import { moveLines } from '../support/gcode';
import { binaryStl, cube, picture } from '../support/meshes';

const openEditor = withBrowser();

/** Fine enough that its arrays are shared or transferred, not copied. */
const model = binaryStl(transformMesh(torusMesh(12, 5, 160), rotation([11, 7, 3])));

async function shellMoves(folder: string, words: string[]): Promise<string[]> {
  expect((await dauber(folder, ['run', ...words])).code).toBe(0);
  return moveLines(readFileSync(join(folder, 'part.gcode'), 'utf8'));
}

test.each([true, false])(
  "a graph wired by mouse gives the shell's moves (isolated: %s)",
  async (isolated) => {
    const editor = await openEditor({ isolated });
    const { page } = editor;
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(isolated);
    await editor.button('New').click();

    const titles = [
      'import',
      'place on',
      'slice',
      'walls',
      'slider',
      'fill',
      'merge',
      'link',
      'g-code',
    ];
    for (const [index, title] of titles.entries()) {
      await editor.add(title, 60 + 270 * (index % 3), 110 + 230 * Math.floor(index / 3));
    }
    for (const [output, input] of [
      ['importMesh.mesh', 'placeOnBed.mesh'],
      ['placeOnBed.mesh', 'slice.mesh'],
      ['slice.layers', 'walls.layers'],
      ['walls.inside', 'fill.layers'],
      ['slider.value', 'fill.density'],
      ['walls.paths', 'merge.paths0'],
      ['fill.paths', 'merge.paths1'],
      ['merge.paths', 'linkPaths.paths'],
      ['linkPaths.toolpath', 'gcodeOut.toolpath'],
    ]) {
      await editor.wire(output, input);
    }

    const folder = scratchFolder({ 'ring.stl': model });
    await editor.drop(join(folder, 'ring.stl'));
    const before = moveLines(await editor.download('Download part.gcode'));

    await editor.dragBy(editor.node('slider').getByRole('slider'), 30, 0);
    const density = await editor.node('slider').getByRole('textbox').inputValue();
    const after = moveLines(await editor.download('Download part.gcode'));
    expect(Number(density)).toBeGreaterThan(7);
    expect(after.length).toBeGreaterThan(before.length);

    const saved = scratchFolder({ 'graph.json': await editor.download('Save') });
    expect((await shellMoves(saved, ['graph.json'])).join('\n') === after.join('\n')).toBe(true);
    expect(
      (await shellMoves(saved, ['graph.json', '--set', 'slider=5'])).join('\n') ===
        before.join('\n'),
    ).toBe(true);
  },
);

test('the first page prints a dropped mesh, and the view follows the sliders', async () => {
  const editor = await openEditor({ drawn: true });
  const { page } = editor;
  const view = () => page.locator('.viewport canvas').screenshot();
  expect(await page.locator('.node[data-status=done]').count()).toBeGreaterThan(12);

  const folder = scratchFolder({ 'cube.stl': binaryStl(cube(12)) });
  await editor.drop(join(folder, 'cube.stl'));
  await page.getByText('of 60').waitFor();
  await editor.settle();
  const first = await view();

  await editor.dragBy(page.getByLabel('Controls').getByLabel('Infill slider'), 10, 0);
  await editor.settle();
  expect(await editor.node('load').getAttribute('data-status')).toBe('cached');
  expect((await view()).equals(first)).toBe(false);

  await editor.button('Layer up').click();
  expect(await page.locator('.layer-bar output').textContent()).toBe('32 of 60 · Z 6.4 mm');

  const infill = await editor.node('infill').getByRole('textbox').inputValue();
  const moves = moveLines(await editor.download('Download part.gcode'));
  expect(moves).toEqual(
    await shellMoves(folder, ['print', '--set', 'model=cube.stl', '--set', `infill=${infill}`]),
  );
});

test('bad input gives one message, offers no file, and loses nothing', async () => {
  const editor = await openEditor();
  const { page } = editor;
  const folder = scratchFolder({ 'photo.stl': picture(), 'broken.json': '{"nodes": [' });
  const untouched = await editor.download('Save');
  const errors = page.locator('.messages .error');

  await editor.drop(join(folder, 'photo.stl'));
  await errors.waitFor();
  await editor.settle();
  expect(await errors.allTextContents()).toEqual([expect.stringContaining('it is a PNG picture')]);
  expect(await editor.button(/^Download/).isDisabled()).toBe(true);
  await editor.button('Undo').click();

  await editor.type(editor.node('layerHeight').getByRole('textbox'), '0');
  await editor.settle();
  expect(await errors.allTextContents()).toEqual([
    expect.stringContaining('Layer Height must be at least'),
  ]);
  await page.keyboard.press('Control+z');

  await editor.drop(join(folder, 'broken.json'));
  await page.getByRole('alert').getByText('Cannot open "broken.json"').waitFor();
  await editor.wire('load.mesh', 'gcode.toolpath');
  await page.getByRole('alert').getByText('Toolpath needs a toolpath').waitFor();
  await editor.wire('gcode.layers', 'slicer.walls');
  await page.getByRole('alert').getByText('form a loop').waitFor();
  expect(await editor.download('Save')).toBe(untouched);
});

test('nodes are moved, unwired, deleted and edited, and a saved graph opens again', async () => {
  const editor = await openEditor();
  const { page } = editor;
  await editor.openExample('Inspect and repair a mesh');
  const original = await editor.download('Save');

  await editor.dragBy(editor.node('export').locator('header'), -60, 90);
  await editor.dragBy(editor.socket('transform.scale', 'input'), 0, 260);
  await editor.node('scale').locator('header').click();
  await page.keyboard.press('Delete');
  await editor.node('transform').locator('header').click();
  await editor.type(page.getByLabel('Inspector').getByLabel('Stretch Z'), '0,5');
  const edited = await editor.download('Save');
  const nodes = Object.fromEntries(
    JSON.parse(edited).nodes.map((node: { id: string }) => [node.id, node]),
  );
  expect(nodes.scale).toBeUndefined();
  expect(nodes.transform).toMatchObject({
    values: { stretch: [1, 1, 0.5] },
    wires: { geometry: 'import.mesh' },
  });
  expect(nodes.export.at[1]).toBeGreaterThan(280);

  for (let step = 0; step < 4; step++) await editor.button('Undo').click();
  expect(await editor.download('Save')).toBe(original);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    editor.button('Open').click(),
  ]);
  await chooser.setFiles(join(scratchFolder({ 'mine.json': edited }), 'mine.json'));
  await editor.node('size').getByText('; 12)').waitFor();
  expect(await editor.download('Save')).toBe(edited);
});

test('a graph opens on its toolpath, whichever tab was chosen for the one before', async () => {
  const editor = await openEditor();
  const tabs = editor.page.locator('.viewport .tabs');
  const chosen = () => tabs.locator('[aria-pressed=true]').textContent();
  await tabs.getByText('Model').click();
  expect(await chosen()).toBe('Model');
  await editor.openExample('Twisted vase');
  expect(await chosen()).toBe('Toolpath');
});
