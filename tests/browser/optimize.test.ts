import { expect, test, vi } from 'vitest';
import { withBrowser } from '../support/browser';
import { centerOf } from '../support/editor-page';
import { evaluate, example } from '../support/engine';

const openEditor = withBrowser();

test.each([true, false])(
  'the beam is the same in the page as in Node (isolated: %s)',
  async (isolated) => {
    const graph = example('beam', { grid: '30x14x14', iterations: 10 });
    const editor = await openEditor({ graph, isolated });
    const { files } = await evaluate(graph);
    expect(await editor.download('Download design.vtk')).toBe(
      new TextDecoder().decode(files[0].bytes),
    );
  },
);

test('a design shows while it grows, stays when it is stopped, and is baked into the graph', async () => {
  const editor = await openEditor({ graph: example('beam') });
  const chart = editor.page.locator('.viewport .inset svg');
  await editor.type(editor.node('grid').getByRole('textbox'), '64x32x32');
  await editor.select('optimize');
  const drawings = new Set<string>();
  await vi.waitUntil(async () => drawings.add(await chart.innerHTML()).size > 3, 60_000);

  await editor.page.locator('.inspector').getByRole('button', { name: 'Stop' }).click();
  await editor.settle();
  await editor.button('Bake').click();
  await editor.settle();
  expect(await editor.download('Download design.vtk')).toContain('DIMENSIONS 65 33 33');
  expect((await editor.savedNodes()).optimize.values).toHaveProperty('baked');
  await editor.button('Unbake').click();
  expect((await editor.savedNodes()).optimize.values).not.toHaveProperty('baked');
});

test('a click on the part places the selected force', async () => {
  const editor = await openEditor({ graph: example('stress-infill') });
  await editor.select('weight');
  await editor.page.getByText('Click the part to place it').waitFor();
  const { x, y } = await centerOf(editor.page.locator('.viewport canvas'));
  await editor.page.mouse.click(x, y);
  const [along, across, height] = (await editor.savedNodes()).weight.values.at as number[];
  expect([Math.hypot(along - 110, across - 110) < 15, height]).toEqual([true, 12]);
});

test('the build of a warped part plays stage by stage', async () => {
  const editor = await openEditor({ graph: example('warping', { layers: 4 }), drawn: true });
  const [view, stage] = [
    editor.page.locator('.viewport canvas').first(),
    editor.page.getByLabel('Stage', { exact: true }),
  ];
  await editor.page.getByText('Stage 4 of 4').waitFor();
  const whole = await view.screenshot();
  await stage.press('Home');
  await editor.page.getByText('Stage 1 of 4').waitFor();
  expect((await view.screenshot()).equals(whole)).toBe(false);
  await editor.button('Play the build').click();
  await editor.page.getByText('Stage 3 of 4').waitFor();
});
