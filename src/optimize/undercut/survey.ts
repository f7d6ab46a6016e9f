// The undercuts of a finished design.

import { partsOf } from '../../base/numbers';
import type { Triple } from '../../geometry/box';
import type { GridValues } from '../../geometry/field/grid-field';
import { CENTER } from '../../mechanics/probe';
import type { Workspace } from '../../mechanics/solver/workspace';
import { grayness } from '../meters/grayness';
import { borderOverhangOf, perimeterOf, undercutOf, type Gate } from './measures';
import { borderFaces, lengthOf } from './meters';
import { measureOfCell, Slopes } from './slopes';

/** In degrees past the limit: what is really too flat, and not only counted in part by the smooth step. */
const TOO_FLAT = 5;
/** A cell that is less dense is not drawn. */
const FAINT = 0.05;

/** Of the surface that looks down, the share that is too flat to print. Both count by their shadows. */
export function tooFlatShare(design: GridValues, build: Triple, overhang: number): number {
  const slopes = new Slopes(design, false);
  const [flat, all] = [overhang + TOO_FLAT, undefined].map(
    (angle) =>
      undercutOf(slopes.read(design.values), slopes.weights, build, {
        overhang: angle,
        sharpness: Infinity,
        length: 1,
      }).value,
  );
  return flat / (all || 1);
}

export function surveyUndercuts(
  design: GridValues,
  build: Triple,
  rule: Omit<Gate, 'length'>,
  isPadded: boolean,
  workspace: Workspace,
) {
  const [slopes, gate] = [new Slopes(design, isPadded), { ...rule, length: lengthOf(design.grid) }];
  const read = slopes.read(design.values);
  const [smooth, sharp] = [rule.sharpness, Infinity].map((sharpness) =>
    undercutOf(read, slopes.weights, build, { ...gate, sharpness }),
  );
  const byCell = (parts: Float64Array, name: string): GridValues => {
    const values = new Float64Array(design.values.length);
    parts.forEach(
      (part, point) =>
        (values[Math.max(slopes.homes[point % slopes.homes.length], 0)] +=
          part / measureOfCell(design.grid)),
    );
    return {
      grid: design.grid,
      inside: design.inside.map((isInside, cell) => isInside * Number(design.values[cell] > FAINT)),
      values,
      name,
      unit: '1/mm',
    };
  };
  const rises = partsOf(read, design.grid.dimensions).reduce(
    (total, part, axis) =>
      total.map((value, point) => value + build[axis] * part[point] * slopes.weights[point]),
    new Float64Array(slopes.weights.length),
  );
  return {
    gated: byCell(smooth.parts, 'undercut'),
    rising: byCell(rises, 'slope along the build'),
    undercut: smooth.value,
    sharp: sharp.value,
    border: borderOverhangOf(
      borderFaces(design, { workspace, sites: CENTER }),
      design.values,
      build,
      rule,
    ).value,
    perimeter: perimeterOf(read, slopes.weights).value,
    grayness: grayness(design.values, design.inside),
  };
}
