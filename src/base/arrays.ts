type NumberArray = Float64Array | Float32Array | Uint32Array | Int32Array | Uint8Array;

/**
 * A typed array that grows as it is filled. Its methods see every kind of array, which makes them slow
 * in the hottest loops: those call `reserve` once and write to `items` themselves.
 */
export class GrowingArray<Items extends NumberArray> {
  items: Items;
  length = 0;
  private capacity: number;

  constructor(
    private readonly Storage: new (length: number) => Items,
    capacity = 64,
  ) {
    this.capacity = Math.max(capacity, 4);
    this.items = new Storage(this.capacity);
  }

  /** Makes room for `count` more items, so that a hot loop can write to `items` directly. */
  reserve(count: number): void {
    if (this.length + count <= this.capacity) return;
    this.capacity = Math.max(2 * this.capacity, this.length + count);
    const grown = new this.Storage(this.capacity);
    grown.set(this.items);
    this.items = grown;
  }

  push(value: number): void {
    this.reserve(1);
    this.items[this.length++] = value;
  }

  pushThree(first: number, second: number, third: number): void {
    this.reserve(3);
    this.items[this.length++] = first;
    this.items[this.length++] = second;
    this.items[this.length++] = third;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.items.set(values, this.length);
    this.length += values.length;
  }

  /** A copy of exactly the filled part. */
  finish(): Items {
    return this.items.slice(0, this.length) as Items;
  }
}

export function concatenate<Items extends NumberArray>(
  Storage: new (length: number) => Items,
  parts: readonly ArrayLike<number>[],
): Items {
  const joined = new Storage(sum(parts, (part) => part.length));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += measure(item);
  return total;
}

export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(index);
  return numbers;
}

/** Consecutive runs of at most `size` items. */
export function blocksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return range(Math.ceil(items.length / size)).map((block) =>
    items.slice(block * size, (block + 1) * size),
  );
}

/** Where run `index` starts, in a list of runs given by their exclusive ends. */
export function startOf(ends: ArrayLike<number>, index: number): number {
  return index === 0 ? 0 : ends[index - 1];
}

export function allFinite(values: ArrayLike<number>): boolean {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index])) return false;
  }
  return true;
}

/** How many of the rising `values` are at or below `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items that share a key, group by group, in the rising order of the keys. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.keys()]
    .toSorted((first, second) => first - second)
    .map((key) => groups.get(key) ?? []);
}
