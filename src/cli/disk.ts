// Files are read and written without waiting on Node's own threads, which a short run would only have to start.

import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../base/errors';
import { formatBytes, quote } from '../base/wording';
import { createFile, MOST_FILE_BYTES, type FileData } from '../formats/file';
import { sampleFileName, unknownSample, type FileSource } from '../graph/files';
import { SAMPLES_FOLDER } from './locations';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['EEXIST', 'a file is in the way of its folder'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
]);

export function diskError(verb: string, path: string, error: unknown): InputError {
  const cause = CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
  return new InputError(`Cannot ${verb} ${JSON.stringify(path)}: ${cause}.`);
}

export async function readFromDisk(path: string): Promise<FileData> {
  try {
    const { size } = statSync(path);
    if (size > MOST_FILE_BYTES)
      throw new Error(`it is over the limit of ${formatBytes(MOST_FILE_BYTES)}`);
    const buffer = readFileSync(path);
    // A plain view, since Buffer's `slice` does not copy as every other typed array's does.
    return createFile(
      basename(path),
      new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length),
    );
  } catch (error) {
    throw diskError('read', path, error);
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The files of a graph in `folder`, and those at the paths that the user gave. */
export function diskFiles(folder: string, given: ReadonlySet<string> = new Set()): FileSource {
  return {
    readSample: (name) =>
      readFromDisk(join(SAMPLES_FOLDER, sampleFileName(name))).catch(() =>
        Promise.reject(unknownSample(name)),
      ),

    async readPath(path) {
      if (given.has(path)) return readFromDisk(path);
      const full = resolve(folder, path.replaceAll('\\', '/'));
      const stays = !isAbsolute(path) && isWithin(resolve(folder), full);
      // Links are followed too, since a stranger's folder may hold one that points out of it.
      const real = stays && existsSync(full) ? realpathSync(full) : undefined;
      if (stays && (real === undefined || isWithin(realpathSync(folder), real))) {
        return readFromDisk(full);
      }
      throw new InputError(
        `The path ${quote(path)} leaves the graph's folder. Move the file there, or give it with --set.`,
      );
    },
  };
}

/** Writes every file under a temporary name before any takes its own, so none is ever half there. */
export function writeToDisk(folder: string, files: readonly FileData[]): string[] {
  const paths = files.map((file) => resolve(folder, file.name));
  const drafts = files.map((_, index) => resolve(folder, `.dauber-${process.pid}-${index}.tmp`));
  let current = paths[0];
  try {
    if (files.length > 0) mkdirSync(folder, { recursive: true });
    for (const [index, file] of files.entries()) {
      current = paths[index];
      writeFileSync(drafts[index], file.bytes, { flag: 'wx' });
    }
    for (const [index, path] of paths.entries()) renameSync(drafts[index], (current = path));
    return paths;
  } catch (error) {
    for (const draft of drafts.filter(existsSync)) rmSync(draft);
    throw diskError('write', current, error);
  }
}
