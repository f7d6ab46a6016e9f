import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { registry } from '../../nodes';
import { Recipe } from '../../src/sharing/recipe';
import { withBrowser } from '../support/browser';
import { dauber, scratchFolder } from '../support/cli';
import { example, files } from '../support/engine';
import { moveLines } from '../support/gcode';
import { binaryStl, block, textStl } from '../support/meshes';

const openEditor = withBrowser();
const part = block([0, 0, 0], [24, 18, 6]);

test("a link opens its graph, points out its printer code, and gives the shell's moves", async () => {
  const shared = example('voronoi', {
    model: binaryStl(part),
    seeds: 20,
    offset: 3,
    'machine.startCode': 'G28\nM117 <b>hi</b>',
  });
  const editor = await openEditor({
    hash: (await new Recipe(shared, registry, files).link()).fragment,
  });
  const review = editor.page.getByRole('alertdialog');
  expect(await review.locator('pre').textContent()).toBe('G28\nM117 <b>hi</b>');

  await editor.button("Use the profile's code").click();
  const gcode = await editor.download('Download part.gcode');
  expect([await review.count(), gcode.includes('M117')]).toEqual([0, false]);

  const folder = scratchFolder({ 'part.ont': await editor.download('Download part.ont') });
  await dauber(folder, ['run', 'part.ont']);
  expect(moveLines(readFileSync(join(folder, 'part.gcode'), 'utf8'))).toEqual(moveLines(gcode));

  await editor.button('Chart').click();
  await editor.page.getByLabel('Chart', { exact: true }).getByText('Area per cell').waitFor();
});

test("the thesis's file opens a Voronoi graph, and its G-code and its link open that again", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const thesis = `[OFFSET_VALUE]\n0.4\n[LAYER_HEIGHT]\n0.3\n[VORONOI_SEED_COORDINATES]\n-5,0,0\n5,2,0\n0,-6,0\n[BREP_PART_STL]\n${textStl(part)}`;
  const expectThreeCells = async () => {
    const controls = page.getByLabel('Controls', { exact: true });
    await controls.getByText('3', { exact: true }).waitFor();
    expect(await controls.getByRole('textbox', { name: 'Offset' }).inputValue()).toBe('0.4');
  };

  await editor.drop(join(scratchFolder({ 'brick.ont': thesis }), 'brick.ont'));
  await expectThreeCells();
  const folder = scratchFolder({ 'part.gcode': await editor.download('Download part.gcode') });

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.button('Share').click();
  await editor.button('Copy a link').click();
  await page.getByRole('alert').getByText('on the clipboard').waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await editor.button('New').click();
  await editor.drop(join(folder, 'part.gcode'));
  await expectThreeCells();
  await editor.button('New').click();
  await page.goto(link);
  await expectThreeCells();

  // Someone who was sent a graph sees its controls, and the graph only on asking.
  expect(await editor.node('offset').count()).toBe(0);
  await editor.button('Show the graph').click();
  await editor.node('offset').waitFor();
});
