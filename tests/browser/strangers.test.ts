import { expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { withBrowser } from '../support/browser';
import { graphOf } from '../support/engine';
import { openFrozen, RELEASES } from '../compatibility/frozen';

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

test.each(RELEASES)('an autosave of %s opens whole', async (release) => {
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
