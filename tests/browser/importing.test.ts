import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { scratchFolder } from '../support/cli';
import { boxOf } from '../support/editor-page';
import { stepBlock } from '../support/step';

const openEditor = withBrowser();

test('each sort of dropped file goes to a node that reads it', async () => {
  const folder = scratchFolder({
    'block.step': stepBlock([1, 1, 0.4]),
    'other.gcode': 'M83\nG1 Z0.2 F600\nG1 X100 Y100\nG1 X130 E1.5\nG1 Z0.4\nG1 Y140 E2\n',
    'logo.svg': '<svg viewBox="0 0 96 96"><rect width="96" height="96"/></svg>',
    'config.ini': 'bed_shape = 0x0,200x0,200x200,0x200\nstart_gcode = G28\ntemperature = 200\n',
  });
  const editor = await openEditor();
  const { page } = editor;

  await editor.drop(join(folder, 'block.step'));
  await page.getByLabel('Controls', { exact: true }).getByText('20', { exact: true }).waitFor();

  await editor.drop(join(folder, 'other.gcode'));
  const legend = page.getByLabel('Legend');
  await legend.getByText('In mid-air').waitFor();
  expect(await legend.getByText('Filament').textContent()).toBe('Filament 3.5 mm');

  await editor.drop(join(folder, 'logo.svg'), join(folder, 'config.ini'));
  await page
    .getByText(/makes the page 25.4 × 25.4 mm/)
    .first()
    .waitFor();
  const types = Object.values(await editor.savedNodes()).map(({ type }) => type);
  expect(types.slice(-3)).toEqual(['output.report', 'region.import', 'printer.import']);

  expect(await editor.download(/^Download/)).toMatch(/^M109 S200/m);
  const { y, height } = await boxOf(editor.node('importProfile'));
  expect(y + height).toBeLessThan(page.viewportSize()?.height ?? 0);
});
