import { prefixFault } from '../base/errors';
import { quote } from '../base/wording';

/** A file's name and content, whether read or about to be written. */
export interface FileData {
  readonly kind: 'file';
  readonly name: string;
  readonly bytes: Uint8Array;
  /**
   * Asks for the graph itself, which no node can know: as a comment block at the end, or as the whole
   * file. It is added when the file is written, so that it is never cached.
   */
  readonly recipe?: 'comment' | 'whole';
}

export function createFile(name: string, bytes: Uint8Array): FileData {
  return { kind: 'file', name, bytes };
}

/** Decoders and blobs refuse shared memory, so bytes that live there are copied out. */
export function unshared(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes.buffer instanceof ArrayBuffer ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice();
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** A file's name without its extension. */
export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}

export type FileSort = 'model' | 'drawing' | 'gcode' | 'profile' | 'grid' | 'elements' | 'spline';

/** Runs a reader, whose faults go on from "Cannot read the file:". */
export function readingFile<Result>({ name }: FileData, read: () => Result): Result {
  return prefixFault(`Cannot read ${quote(name)}: `, read);
}

/** Whether every common system takes this as the name of one file in the current folder. */
export function isPlainFileName(name: string): boolean {
  return /^[^\p{Cc}\\/:*?"<>|]{1,200}$/u.test(name) && !/^\.|[. ]$/.test(name);
}

/** Close to the longest text that JavaScript engines can hold. */
export const MOST_FILE_BYTES = 500e6;
