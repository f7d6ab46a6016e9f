export type TypedArray = ArrayBufferView & { readonly length: number };

export function isTypedArray(data: unknown): data is TypedArray {
  return ArrayBuffer.isView(data);
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data) && !isTypedArray(data);
}

/** Looks a key up without falling through to `constructor` and the rest of the prototype. */
export function own<Item>(record: Readonly<Record<string, Item>>, key: string): Item | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [key, change(item, key)]));
}

export function without<Item>(
  record: Readonly<Record<string, Item>>,
  unwanted: string,
): Record<string, Item> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => key !== unwanted));
}

/** Orders by code unit, which, unlike `localeCompare`, is the same on every machine. */
export function sortedEntries<Item>(record: Readonly<Record<string, Item>>): [string, Item][] {
  return Object.entries(record).toSorted(([first], [second]) => (first < second ? -1 : 1));
}

const OVERHEAD_BYTES = 16;

/** Roughly the memory that plain data holds. Counting stops early once it is over `enough`. */
export function byteSize(data: unknown, enough = Infinity): number {
  if (typeof data === 'string') return OVERHEAD_BYTES + data.length;
  if (typeof data !== 'object' || data === null) return 8;
  if (isTypedArray(data)) return 8 * OVERHEAD_BYTES + data.byteLength;

  let bytes = OVERHEAD_BYTES;
  for (const part of Object.values(data)) {
    bytes += byteSize(part, enough - bytes);
    if (bytes > enough) break;
  }
  return bytes;
}
