import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { boxOf } from '../support/editor-page';
import { example } from '../support/engine';

const openEditor = withBrowser();

test('a click on the heat map turns the part, and Best turns it back', async () => {
  const editor = await openEditor({ graph: example('orient', { 'sweep.step': 30 }) });
  const supports = () => editor.page.locator('.results dd').allInnerTexts();
  const [before, best] = await supports();
  expect(best).not.toBe(before);

  // The sixth of twelve columns and the middle row are no turn at all.
  const { x, y, width, height } = await boxOf(editor.button('Orientation landscape'));
  await editor.page.mouse.click(x + (5.5 / 12) * width, y + height / 2);
  await editor.settle();
  expect([(await editor.savedNodes()).turn.values.pose, await supports()]).toEqual([
    [0, 0, 0],
    [before, before],
  ]);
  await editor.button('Best').click();
  await editor.settle();
  expect(await supports()).toEqual([before, best]);
});
