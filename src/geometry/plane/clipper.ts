// Polygon booleans and offsets. Everything else reaches Clipper2 through this module.

import { concatenate } from '../../base/arrays';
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
  const result = clip(operation, first, second);
  const circles = [first, second].flatMap((region) => region.circles ?? []);
  return circles.length > 0 ? { ...result, circles: concatenate(Float64Array, circles) } : result;
}

export const unite = (first: Region, second: Region) => combine('union', first, second);
export const subtract = (first: Region, second: Region) => combine('difference', first, second);
export const intersect = (first: Region, second: Region) => combine('intersection', first, second);

function inflate(lines: Region, distance: number, corners: Corners, areOpen: boolean): Region {
  const join = corners === 'round' ? clipper.JoinType.Round : clipper.JoinType.Miter;
  const end = areOpen ? clipper.EndType.Round : clipper.EndType.Polygon;
  const paths = clipper.InflatePaths64(
    lend(lines),
    toUnits(distance),
    join,
    end,
    MITER_LIMIT,
    ARC_TOLERANCE,
  );
  try {
    return readPaths(paths);
  } finally {
    paths.delete();
  }
}

/** Grows a region, or shrinks it by a negative distance. What is too narrow for that vanishes. */
export function offset(region: Region, distance: number, corners: Corners = 'sharp'): Region {
  return isEmptyRegion(region) || distance === 0
    ? region
    : inflate(region, distance, corners, false);
}

/** All that is within `radius` of some open lines, given as x, y pairs. */
export function thickenLines(lines: readonly Float64Array[], radius: number): Region {
  return inflate(regionFromRings(lines), radius, 'round', true);
}
