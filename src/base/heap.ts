/** A queue of numbers that gives out the one with the least key first. */
export class MinHeap {
  private readonly keys: number[] = [];
  private readonly items: number[] = [];

  get size(): number {
    return this.items.length;
  }

  /** The key of the item that `pop` gives next. */
  get leastKey(): number {
    return this.keys[0];
  }

  clear(): void {
    this.keys.length = this.items.length = 0;
  }

  push(item: number, key: number): void {
    const { keys, items } = this;
    let at = items.length;
    for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
      keys[at] = keys[(at - 1) >> 1];
      items[at] = items[(at - 1) >> 1];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const last = items.length - 1;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = keys[last];
    items[at] = items[last];
    keys.pop();
    items.pop();
    return least;
  }
}
