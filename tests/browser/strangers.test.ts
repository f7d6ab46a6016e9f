import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { graphOf } from '../support/engine';

const openEditor = withBrowser();

test('markup in a graph stays text, and nothing is fetched for it', async () => {
  const markup = '<img src="planted.png" class="planted"><b class="planted">bold</b>';
  const nodes = graphOf({
    size: ['input.slider', { name: markup, unit: markup }],
    pick: ['input.choice', { value: markup, options: [markup] }],
    panel: ['output.panel', {}, { value: 'pick.value' }],
    shown: ['output.result', { name: `${markup}2` }, { value: 'pick.value' }],
    broken: ['math.expression', { formula: markup }],
  });
  const graph = {
    ...nodes,
    title: markup,
    description: markup,
    notes: [{ id: 'note', at: [0, -200], size: [400, 80], text: markup }],
    groups: [{ id: 'group', title: markup, nodes: ['size'] }],
  };
  const editor = await openEditor({ graph });
  for (const id of ['size', 'pick', 'broken']) await editor.select(id);
  await editor.button('Explore').click();
  expect(await editor.page.getByText(markup).count()).toBeGreaterThan(3);
  expect(await editor.page.locator('.planted').count()).toBe(0);
  expect(
    await editor.page.evaluate(
      () =>
        performance.getEntriesByType('resource').filter(({ name }) => name.includes('planted'))
          .length,
    ),
  ).toBe(0);
});
