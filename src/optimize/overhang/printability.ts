// What would go wrong with a design, taken as solid where it is over a half.

import { InputError } from '../../base/errors';
import { length2, direction } from '../../base/math';
import { totalOf } from '../../base/numbers';
import { formatCount, formatNumber, formatPoint } from '../../base/wording';
import { FAULTS, type GridValues } from '../../geometry/field/grid-field';
import { buildsOn, type Build } from '../../geometry/grid/builds';
import { cellCenter, indicesOf, stridesOf, type Grid } from '../../geometry/grid/grid';
import { checkReach, coneSteps } from '../maps/cone';
import { Courses, layeringOf, stepsAround } from './courses';

/** Of the solid. Less than this is short bridges at the tops of holes. */
const MOST_LOST = 0.01;
const MOST_REACH = 12;

export function solidOf(values: Float64Array): Float64Array {
  return values.map((density) => Number(density > 0.5));
}

/**
 * Prints a solid layer by layer, and gives what stands. Cells cannot follow an angle exactly, so each carries how far it is
 * out beyond that, and falls once this is a whole cell.
 */
function printedPart(
  solid: Float64Array,
  grid: Grid,
  build: Build,
  overhang: number,
): Float64Array {
  const [{ sizes }, { sine, cosine }] = [layeringOf(grid, build), direction(overhang)];
  const allowed = (sizes[2] * sine) / cosine;
  const width = Math.min(...sizes.slice(0, grid.dimensions - 1));
  const props = stepsAround(grid, Math.min(Math.ceil(allowed / width) + 1, MOST_REACH)).map(
    ([across, along]) => [across, along, 1] as const,
  );
  const runs = props.map(
    ([across, along]) => length2(across * sizes[0], along * sizes[1]) - allowed,
  );
  const courses = new Courses(grid, build, props);
  const stands = courses.stack(solid);
  const excesses = new Float64Array(courses.length).fill(Infinity);

  courses.order.forEach((place, index) => {
    if (!stands[place]) return;
    let least = index < courses.perLayer ? 0 : Infinity;
    for (let prop = 0; prop < runs.length && least > 0; prop++)
      least = Math.min(least, excesses[place + courses.offsets[prop]] + runs[prop]);
    if (least < (1 - 1e-6) * width) excesses[place] = Math.max(least, 0);
    else stands[place] = 0;
  });
  return courses.unstack(stands);
}

/** Spreads the cells that equal `phase` by a radius: 1 dilates, and 0 erodes. The edge of the domain does neither. */
export function spread(
  solid: Float64Array,
  { grid, inside }: Pick<GridValues, 'grid' | 'inside'>,
  radius: number,
  phase: number,
): Float64Array {
  checkReach(grid, radius);
  const result = solid.slice();
  const strides = stridesOf(grid.counts);
  const { counts } = grid;
  const probe = coneSteps(grid, radius).map(({ steps }) => steps);
  solid.forEach((value, cell) => {
    if (value !== phase || !inside[cell]) return;
    const [column, row, plane] = indicesOf(counts, cell);
    for (const [x, y, z] of probe) {
      const isWithin =
        (column + x) >>> 0 < counts[0] &&
        (row + y) >>> 0 < counts[1] &&
        (plane + z) >>> 0 < counts[2];
      const other = cell + x + y * strides[1] + z * strides[2];
      if (isWithin && inside[other]) result[other] = phase;
    }
  });
  return result;
}

const lostFrom = (whole: Float64Array, kept: Float64Array) =>
  whole.map((value, cell) => Number(value > kept[cell]));

type Density = Pick<GridValues, 'grid' | 'values'>;

export function unsupportedCells(
  { values, grid }: Density,
  build: Build,
  overhang: number,
): Float64Array {
  return lostFrom(solidOf(values), printedPart(solidOf(values), grid, build, overhang));
}

const shareOf = (lost: Float64Array, { values }: Density) =>
  totalOf(lost) / totalOf(solidOf(values));

export const isFalling = (design: Density, lost: Float64Array) => shareOf(lost, design) > MOST_LOST;

/** The message for a design that would not print. */
export function describeUnsupported(
  design: Density,
  lost: Float64Array,
  build: Build,
): string | undefined {
  if (!isFalling(design, lost)) return undefined;
  const [{ grid }, share] = [design, shareOf(lost, design)];
  const place = formatPoint(cellCenter(grid, lost.indexOf(1)).slice(0, grid.dimensions));
  return `Built ${build}, ${formatCount(totalOf(lost), 'cell')} (${formatNumber(100 * share, 1)}%) would be printed in mid-air, as at ${place}. They are drawn red.`;
}

export interface Rules {
  readonly build: Build;
  readonly overhang: number;
  /** In mm: half the thinnest member, and half the narrowest gap. */
  readonly solidRadius: number;
  readonly voidRadius: number;
}

/** After Pellens and others. Only the cells that are `active` count; the shares are of them, but for `unsupported`, which is of the solid. */
export function checkPrintability(
  design: GridValues,
  active: ArrayLike<number>,
  { build, overhang, solidRadius, voidRadius }: Rules,
) {
  const solid = solidOf(design.values);
  const counted = (cells: Float64Array) => cells.map((flag, cell) => flag * active[cell]);
  const grown = spread(solid, design, voidRadius, 1);
  const thin = counted(
    lostFrom(solid, spread(spread(solid, design, solidRadius, 0), design, solidRadius, 1)),
  );
  const narrow = counted(lostFrom(spread(grown, design, voidRadius, 0), solid));
  // Growing it first forgives the short bridges over rounded corners, which a least gap makes unavoidable.
  const unbridged = counted(
    lostFrom(
      solid,
      spread(printedPart(grown, design.grid, build, overhang), design, voidRadius, 0),
    ),
  );
  const lost = counted(unsupportedCells(design, build, overhang));

  const percent = (cells: Float64Array, whole = totalOf(active)) =>
    (100 * totalOf(cells)) / (whole || 1);
  const others = [
    { name: FAULTS.unsupported, values: lost },
    { name: FAULTS.thin, values: thin },
    { name: FAULTS.narrow, values: narrow },
  ];
  return {
    marked: { ...design, directions: undefined, others, build },
    count: totalOf(lost),
    unsupported: percent(lost, totalOf(solid)),
    unbridged: percent(unbridged),
    thin: percent(thin),
    narrow: percent(narrow),
    warning: describeUnsupported(design, lost, build),
  };
}

/** The first of those with the least score. */
export function pickBuild(
  grid: Grid,
  candidates: readonly Build[],
  scoreOf: (build: Build) => number,
): { build: Build; scores: number[] } {
  const possible = candidates.filter(
    (build) => candidates.length === 1 || buildsOn(grid).includes(build),
  );
  if (possible.length === 0)
    throw new InputError(
      'There is no direction to choose from. A plate is built up, down, left or right.',
    );
  const scores = possible.map(scoreOf);
  return { build: possible[scores.indexOf(Math.min(...scores))], scores };
}
