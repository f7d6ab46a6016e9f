// Moves rings in and out of Clipper2's memory. Its bindings make a handle for each ring, which costs
// more than most operations do, so the C++ vectors are read and written in place. That leans on the
// layout of the exact version in package.json; the tests compare the results with another port.

import createModule from 'clipper2-wasm';
import type { Paths64 } from 'clipper2-wasm/dist/clipper2z';
import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import type { Region } from './region';

export const clipper = await createModule();

export const UNITS_PER_MILLIMETER = 10_000;
/** Coordinates cross over as the low halves of 64-bit integers, with room left for an offset. */
const FARTHEST_MILLIMETERS = 50_000;
const FARTHEST_UNITS = FARTHEST_MILLIMETERS * UNITS_PER_MILLIMETER;
/** A point is x, y and z as 64-bit integers. */
const POINT_WORDS = 6;
/** A vector is three addresses: its start, its end, and the end of its capacity. */
const VECTOR_WORDS = 3;

let heapWords: Int32Array = new Int32Array(0);

/** The memory as words. An old view goes empty when the memory grows. */
function heap(): Int32Array {
  if (heapWords.length === 0) heapWords = new Int32Array(clipper.HEAPU8.buffer);
  return heapWords;
}

function wordOf(handle: object): number {
  const { $$: record } = handle as { $$: { ptr: number } };
  return record.ptr >> 2;
}

function tooFar(millimeters: number): InputError {
  return new InputError(
    `The shape reaches ${formatNumber(millimeters)} mm from the origin, and the limit ` +
      `is ${formatNumber(FARTHEST_MILLIMETERS)} mm. Scale it down, or place it on the bed first.`,
  );
}

export function toUnits(millimeters: number): number {
  if (Math.abs(millimeters) <= FARTHEST_MILLIMETERS)
    return Math.round(millimeters * UNITS_PER_MILLIMETER);
  throw tooFar(Math.abs(millimeters));
}

function pointVector(words: Int32Array, vector: number, start: number, end: number): void {
  words[vector] = 4 * start;
  words[vector + 1] = words[vector + 2] = 4 * end;
}

// `lent` is never freed or written by Clipper2: it only points into the memory that `storage` owns.
const lent = new clipper.Paths64();
const storage = new clipper.Path64();
let storageWords = 0;

/** The rings as paths that Clipper2 may read until the next call. */
export function lend({ points, ends }: Region): Paths64 {
  const needed = POINT_WORDS * (points.length / 2) + VECTOR_WORDS * ends.length;
  if (needed > storageWords) {
    storageWords = POINT_WORDS * Math.max(1024, Math.ceil(needed / 4));
    storage.assign(new BigInt64Array(storageWords / 2));
  }

  const words = heap();
  const firstPoint = words[wordOf(storage)] >> 2;
  let word = firstPoint;
  for (let index = 0; index < points.length; index += 2, word += POINT_WORDS) {
    const x = Math.round(points[index] * UNITS_PER_MILLIMETER);
    const y = Math.round(points[index + 1] * UNITS_PER_MILLIMETER);
    if (!(
      x <= FARTHEST_UNITS &&
      x >= -FARTHEST_UNITS &&
      y <= FARTHEST_UNITS &&
      y >= -FARTHEST_UNITS
    )) {
      throw tooFar(Math.max(Math.abs(points[index]), Math.abs(points[index + 1])));
    }
    words[word] = x;
    words[word + 1] = x >> 31;
    words[word + 2] = y;
    words[word + 3] = y >> 31;
    words[word + 4] = words[word + 5] = 0;
  }

  pointVector(words, wordOf(lent), word, word + VECTOR_WORDS * ends.length);
  for (let ring = 0, start = firstPoint; ring < ends.length; ring++, word += VECTOR_WORDS) {
    const end = firstPoint + POINT_WORDS * ends[ring];
    pointVector(words, word, start, end);
    start = end;
  }
  return lent;
}

function readRings(words: Int32Array, vectors: readonly number[]): Region {
  const ends = new Uint32Array(vectors.length);
  let count = 0;
  for (let ring = 0; ring < vectors.length; ring++) {
    ends[ring] = count += (words[vectors[ring] + 1] - words[vectors[ring]]) / (4 * POINT_WORDS);
  }

  const points = new Float64Array(2 * count);
  for (let ring = 0, index = 0; ring < vectors.length; ring++) {
    for (let word = words[vectors[ring]] >> 2; index < 2 * ends[ring]; word += POINT_WORDS) {
      points[index++] = words[word] / UNITS_PER_MILLIMETER;
      points[index++] = words[word + 2] / UNITS_PER_MILLIMETER;
    }
  }
  return { kind: 'region', points, ends };
}

/** Copies paths out, less any that have under three points. */
export function readPaths(paths: Paths64): Region {
  const words = heap();
  const list = wordOf(paths);
  const vectors: number[] = [];
  for (let vector = words[list] >> 2; vector < words[list + 1] >> 2; vector += VECTOR_WORDS) {
    if (words[vector + 1] - words[vector] >= 3 * 4 * POINT_WORDS) vectors.push(vector);
  }
  return readRings(words, vectors);
}
