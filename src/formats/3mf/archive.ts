import { unzipSync } from 'fflate';
import { InputError } from '../../base/errors';
import { formatBytes } from '../../base/wording';
import { MOST_FILE_BYTES, unshared } from '../file';

/** Part names ignore case, may start with a slash and may be percent-encoded. */
export function partName(path: string): string {
  const plain = path.replace(/\\/g, '/').replace(/^\//, '');
  try {
    return decodeURIComponent(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}

/** Unpacks the parts of a 3MF archive that can describe geometry, by `partName`. */
export function unpackParts(bytes: Uint8Array): Map<string, Uint8Array> {
  let unpacked = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (/\.(png|jpe?g|gcode)$/i.test(name)) return false;
    unpacked += originalSize;
    if (unpacked <= MOST_FILE_BYTES) return true;
    throw new InputError(`it unpacks to over ${formatBytes(MOST_FILE_BYTES)}, the limit.`);
  };

  try {
    const entries = Object.entries(unzipSync(unshared(bytes), { filter }));
    return new Map(entries.map(([path, content]) => [partName(path), content]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('it is a zip archive that is cut short or damaged. Export it again.');
  }
}
