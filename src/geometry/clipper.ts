// Polygon booleans and offsets. Everything else reaches Clipper2 through this module.

import { clipper, lend, readPaths, toUnits, UNITS_PER_MILLIMETER } from './clipper-memory';
import { EMPTY_REGION, isEmptyRegion, regionFromRings, type Region, type Ring } from './region';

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

const FILL_RULES = { nonZero: clipper.FillRule.NonZero, evenOdd: clipper.FillRule.EvenOdd };
type FillRule = keyof typeof FILL_RULES;

// These two are reused by every operation, and live as long as the thread.
const engine = clipper.CreateClipper64(false);
const solution = new clipper.Paths64();

function clip(
  operation: BooleanOperation,
  subject: Region,
  other?: Region,
  rule: FillRule = 'nonZero',
): Region {
  engine.Clear();
  engine.AddSubject(lend(subject));
  if (other) engine.AddClip(lend(other));
  if (engine.ExecutePath(CLIP_TYPES[operation], FILL_RULES[rule], solution)) {
    return readPaths(solution);
  }
  throw new Error(`Clipper2 could not finish a polygon ${operation}.`);
}

/** The area that rings enclose, by nonzero winding unless another rule is given. They may overlap and cross. */
export function uniteRings(rings: readonly Ring[], rule?: FillRule): Region {
  return rings.length === 0 ? EMPTY_REGION : clip('union', regionFromRings(rings), undefined, rule);
}

export function combine(operation: BooleanOperation, first: Region, second: Region): Region {
  if (isEmptyRegion(second)) return operation === 'intersection' ? second : first;
  if (isEmptyRegion(first)) return ['union', 'exclusion'].includes(operation) ? second : first;
  return clip(operation, first, second);
}

export const unite = (first: Region, second: Region) => combine('union', first, second);
export const subtract = (first: Region, second: Region) => combine('difference', first, second);
export const intersect = (first: Region, second: Region) => combine('intersection', first, second);

/** Grows a region, or shrinks it by a negative distance. What is too narrow for that vanishes. */
export function offset(region: Region, distance: number, corners: Corners = 'sharp'): Region {
  if (isEmptyRegion(region) || distance === 0) return region;
  const join = corners === 'round' ? clipper.JoinType.Round : clipper.JoinType.Miter;
  const end = clipper.EndType.Polygon;
  const delta = toUnits(distance);
  const paths = clipper.InflatePaths64(lend(region), delta, join, end, MITER_LIMIT, ARC_TOLERANCE);
  try {
    return readPaths(paths);
  } finally {
    paths.delete();
  }
}
