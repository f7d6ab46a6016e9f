import { deflateSync, Inflate } from 'fflate';
import { concatenate } from '../base/arrays';
import { MOST_FILE_BYTES, unshared } from './file';

/** Above this, a quick pass: the best one takes several times as long to save a few percent. */
const LARGE_BYTES = 30_000;
/** Input goes in by pieces, so that a small file cannot unpack to a vast one before that is noticed. */
const PIECE_BYTES = 1 << 14;

/** Raw DEFLATE. */
export function compress(bytes: Uint8Array): Uint8Array {
  return deflateSync(unshared(bytes), { level: bytes.length > LARGE_BYTES ? 1 : 9 });
}

/** Returns nothing if the data is damaged, or unpacks to more than a file may hold. */
export function decompress(bytes: Uint8Array): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      inflater.push(
        bytes.subarray(start, start + PIECE_BYTES),
        start + PIECE_BYTES >= bytes.length,
      );
      if (length > MOST_FILE_BYTES) return undefined;
    }
  } catch {
    return undefined;
  }
  return concatenate(Uint8Array, pieces);
}
