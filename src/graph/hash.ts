import { createXXHash128 } from 'hash-wasm';
import { isTypedArray, sortedEntries } from '../base/plain-data';

const hasher = await createXXHash128();

/** Values are immutable, so the bytes of a model are hashed once however often it is evaluated. */
const arrayHashes = new WeakMap<object, string>();

function digest(data: string | Uint8Array): string {
  return hasher.init().update(data).digest();
}

/** The XXH128 hash of an array's bytes, in hexadecimal. */
export function hashBytes(data: ArrayBufferView): string {
  const hash =
    arrayHashes.get(data) ?? digest(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  arrayHashes.set(data, hash);
  return hash;
}

function spell(data: unknown): string {
  if (typeof data === 'string') return JSON.stringify(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (Array.isArray(data)) return `[${data.map(spell).join()}]`;

  if (isTypedArray(data)) return `<${data.constructor.name} ${hashBytes(data)}>`;
  const entries = sortedEntries(data as Record<string, unknown>);
  return `{${entries.map(([key, part]) => `${spell(key)}:${spell(part)}`).join()}}`;
}

/** A 128-bit hash of plain data, the same on every machine. The order of keys does not count. */
export function hashOf(data: unknown): string {
  return digest(spell(data));
}
