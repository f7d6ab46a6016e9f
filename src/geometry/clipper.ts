// The only module that knows Clipper2. Its objects are freed by hand, and none leaves this file.

import type { Path64, Paths64, PolyPath64 } from 'clipper2-wasm/dist/clipper2z';
import createModule from 'clipper2-wasm';
import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { formatNumber } from '../base/wording';
import {
  EMPTY_REGION,
  isEmptyRegion,
  regionFromRings,
  ringArea,
  ringsOf,
  type Region,
  type Ring,
} from './region';

const clipper = await createModule();

const UNITS_PER_MILLIMETER = 10_000;
/** Coordinates cross over as the low halves of 64-bit integers, with room left for an offset. */
const FARTHEST_MILLIMETERS = 50_000;
/** A point is x, y and z as 64-bit integers. */
const WORDS_PER_POINT = 6;
const MITER_LIMIT = 2;
const ARC_TOLERANCE = 0.002 * UNITS_PER_MILLIMETER;

export type BooleanOperation = 'union' | 'difference' | 'intersection' | 'exclusion';
export type Corners = 'round' | 'sharp';

const CLIP_TYPES = {
  union: clipper.ClipType.Union,
  difference: clipper.ClipType.Difference,
  intersection: clipper.ClipType.Intersection,
  exclusion: clipper.ClipType.Xor,
};

type Own = <Handle extends { delete(): void }>(handle: Handle) => Handle;

/** Runs `work`, then frees every object that it passed to `own`. */
function withHandles<Result>(work: (own: Own) => Result): Result {
  const handles: { delete(): void }[] = [];
  try {
    return work((handle) => {
      handles.push(handle);
      return handle;
    });
  } finally {
    for (const handle of handles) handle.delete();
  }
}

function toUnits(millimeters: number): number {
  if (Math.abs(millimeters) <= FARTHEST_MILLIMETERS) {
    return Math.round(millimeters * UNITS_PER_MILLIMETER);
  }
  throw new InputError(
    `The shape reaches ${formatNumber(Math.abs(millimeters))} mm from the origin, and the limit ` +
      `is ${formatNumber(FARTHEST_MILLIMETERS)} mm. Scale it down, or place it on the bed first.`,
  );
}

let scratch = new Int32Array(WORDS_PER_POINT * 1024);

function writeRing(ring: Ring, path: Path64): void {
  const count = ring.length / 2;
  if (scratch.length < WORDS_PER_POINT * count) scratch = new Int32Array(WORDS_PER_POINT * count);

  const words = scratch;
  for (let point = 0, word = 0; point < count; point++, word += WORDS_PER_POINT) {
    words[word] = toUnits(ring[2 * point]);
    words[word + 1] = words[word] >> 31;
    words[word + 2] = toUnits(ring[2 * point + 1]);
    words[word + 3] = words[word + 2] >> 31;
  }
  path.assign(new BigInt64Array(words.buffer, 0, 3 * count));
}

/** Reads a path and frees it. */
function takeRing(path: Path64): Ring {
  const view = path.view();
  const words = new Int32Array(view.buffer, view.byteOffset, 2 * view.length);
  const ring = new Float64Array((2 * view.length) / 3);
  for (let index = 0, word = 0; index < ring.length; index += 2, word += WORDS_PER_POINT) {
    ring[index] = words[word] / UNITS_PER_MILLIMETER;
    ring[index + 1] = words[word + 2] / UNITS_PER_MILLIMETER;
  }
  path.delete();
  return ring;
}

function toPaths(rings: readonly Ring[], own: Own): Paths64 {
  const paths = own(new clipper.Paths64());
  const path = own(new clipper.Path64());
  for (const ring of rings) {
    writeRing(ring, path);
    paths.push_back(path);
  }
  return paths;
}

function toRegion(paths: Paths64): Region {
  const rings = range(paths.size()).map((index) => takeRing(paths.get(index)));
  return regionFromRings(rings.filter((ring) => ring.length >= 6));
}

function clip(operation: BooleanOperation, subject: readonly Ring[], other: readonly Ring[]) {
  return withHandles((own) => {
    const engine = own(clipper.CreateClipper64(false));
    const solution = own(new clipper.Paths64());
    engine.AddSubject(toPaths(subject, own));
    engine.AddClip(toPaths(other, own));
    if (!engine.ExecutePath(CLIP_TYPES[operation], clipper.FillRule.NonZero, solution)) {
      throw new Error(`Clipper2 could not finish a polygon ${operation}.`);
    }
    return toRegion(solution);
  });
}

/** The area that rings enclose by nonzero winding. They may overlap and cross. */
export function uniteRings(rings: readonly Ring[]): Region {
  return rings.length === 0 ? EMPTY_REGION : clip('union', rings, []);
}

export function combine(operation: BooleanOperation, first: Region, second: Region): Region {
  if (isEmptyRegion(second)) return operation === 'intersection' ? second : first;
  if (isEmptyRegion(first)) return ['union', 'exclusion'].includes(operation) ? second : first;
  return clip(operation, ringsOf(first), ringsOf(second));
}

export const unite = (first: Region, second: Region) => combine('union', first, second);
export const subtract = (first: Region, second: Region) => combine('difference', first, second);
export const intersect = (first: Region, second: Region) => combine('intersection', first, second);

/** Grows a region, or shrinks it by a negative distance. What is too narrow for that vanishes. */
export function offset(region: Region, distance: number, corners: Corners = 'sharp'): Region {
  if (isEmptyRegion(region) || distance === 0) return region;
  return withHandles((own) => {
    const paths = toPaths(ringsOf(region), own);
    const join = corners === 'round' ? clipper.JoinType.Round : clipper.JoinType.Miter;
    const end = clipper.EndType.Polygon;
    const delta = toUnits(distance);
    return toRegion(
      own(clipper.InflatePaths64(paths, delta, join, end, MITER_LIMIT, ARC_TOLERANCE)),
    );
  });
}

/** Children belong to their tree, which frees them. */
function collectIslands(parent: PolyPath64, islands: Region[]): void {
  for (const outline of range(parent.count()).map((index) => parent.child(index))) {
    const holes = range(outline.count()).map((index) => outline.child(index));
    islands.push(regionFromRings([outline, ...holes].map((node) => takeRing(node.polygon()))));
    for (const hole of holes) collectIslands(hole, islands);
  }
}

/** The connected pieces of a region, each an outline with its own holes. */
export function islandsOf(region: Region): Region[] {
  const rings = ringsOf(region);
  const outlines = rings.filter((ring) => ringArea(ring) > 0);
  if (outlines.length === 1) return [region];
  if (outlines.length === rings.length) return outlines.map((ring) => regionFromRings([ring]));

  return withHandles((own) => {
    const engine = own(clipper.CreateClipper64(false));
    const tree = own(new clipper.PolyPath64());
    engine.AddSubject(toPaths(rings, own));
    if (!engine.ExecutePoly(CLIP_TYPES.union, clipper.FillRule.NonZero, tree)) {
      throw new Error('Clipper2 could not sort a region into islands.');
    }
    const islands: Region[] = [];
    collectIslands(tree, islands);
    return islands;
  });
}
