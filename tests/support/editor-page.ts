import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { registry } from '../../nodes';
import type { GraphDocument, GraphNode } from '../../src/graph/document';
import { documentFromJson } from '../../src/graph/graph-file';

export async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error('That element is not on the page.');
  return box;
}

export async function centerOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await boxOf(locator);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The editor, driven by a real mouse and keyboard. */
export class EditorPage {
  constructor(readonly page: Page) {}

  node(id: string): Locator {
    return this.page.locator(`[data-node="${id}"]`);
  }

  socket(address: string, side: 'input' | 'output'): Locator {
    const [id, port] = address.split('.');
    return this.node(id).locator(`.socket.${side}[data-port="${port}"]`);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async settle(): Promise<void> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await this.page.locator('main[aria-busy=false]').waitFor();
  }

  /** Clicks the headers of nodes, with Shift for all but the first. */
  async select(...ids: string[]): Promise<void> {
    await this.page.keyboard.press('Escape');
    for (const [index, id] of ids.entries()) {
      await this.node(id)
        .locator('.title')
        .click({ modifiers: index > 0 ? ['Shift'] : [] });
    }
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The graph as Save writes it. */
  async saved(): Promise<GraphDocument> {
    return documentFromJson(JSON.parse(await this.download('Save')), registry);
  }

  async savedNodes(): Promise<Record<string, GraphNode>> {
    return Object.fromEntries((await this.saved()).nodes.map((node) => [node.id, node]));
  }

  async openExample(title: string): Promise<void> {
    await this.button('Gallery').click();
    await this.button(title).click();
    await this.settle();
  }

  async drag(from: { x: number; y: number }, to: { x: number; y: number }): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  async dragBy(locator: Locator, x: number, y: number): Promise<void> {
    const from = await centerOf(locator);
    await this.drag(from, { x: from.x + x, y: from.y + y });
  }

  async dragOnto(from: Locator, to: Locator): Promise<void> {
    await this.drag(await centerOf(from), await centerOf(to));
  }

  wire(output: string, input: string): Promise<void> {
    return this.dragOnto(this.socket(output, 'output'), this.socket(input, 'input'));
  }

  async add(query: string, x: number, y: number): Promise<void> {
    await this.page.mouse.dblclick(x, y);
    await this.page.getByLabel('Search nodes').waitFor();
    await this.page.keyboard.type(query);
    await this.page.keyboard.press('Enter');
  }

  async type(field: Locator, text: string): Promise<void> {
    await field.fill(text);
    await field.press('Enter');
    await field.blur();
  }

  /** Drops files as the desktop does, through the browser's own input. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 20, y: 70, data });
    }
    await session.detach();
  }

  async downloadBytes(name: string | RegExp): Promise<Buffer> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(name).click(),
    ]);
    return readFileSync(await download.path());
  }

  async download(name: string | RegExp): Promise<string> {
    return (await this.downloadBytes(name)).toString();
  }
}
