// Maps in which each cell depends on itself alone, or on its mirror images.

import { hyperbolicTangent, square } from '../../base/math';
import { productOf } from '../../base/numbers';
import { indicesOf, stridesOf } from '../../geometry/grid/grid';
import { valueAt } from '../schedule';
import { needCells, type Setting } from '../setting';
import type { MapSpec } from '../study';
import type { DesignMap } from './map';

/** Below this a projection is a straight line, and its formula 0 over 0. */
const LEAST_SHARPNESS = 1e-3;

/** The smooth step of Wang, Lazarov and Sigmund, "On projection methods, convergence and robust formulations in topology optimization". */
export function createProjection({
  sharpness,
  threshold,
}: Extract<MapSpec, { is: 'projection' }>): DesignMap {
  let slopes = new Float64Array(0);
  return {
    forward([values], { iteration }) {
      const steepness = Math.max(valueAt(sharpness, iteration), LEAST_SHARPNESS);
      const middle = valueAt(threshold, iteration);
      const below = hyperbolicTangent(steepness * middle);
      const span = below + hyperbolicTangent(steepness * (1 - middle));
      const projected = new Float64Array(values.length);
      slopes = new Float64Array(values.length);
      for (let cell = 0; cell < values.length; cell++) {
        const level = hyperbolicTangent(steepness * (values[cell] - middle));
        projected[cell] = (below + level) / span;
        slopes[cell] = (steepness * (1 - square(level))) / span;
      }
      return projected;
    },
    reverse: (gradient) => [productOf(gradient, slopes)],
  };
}

/** Each cell takes the mean of itself and its images in the middle planes of the grid, where those are in the body. */
export function createSymmetry(
  { axes }: Extract<MapSpec, { is: 'symmetry' }>,
  setting: Setting,
): DesignMap {
  needCells(setting, 'Symmetry');
  const { grid, inside } = setting.problem;
  const strides = stridesOf(grid.counts);
  const leaders = Int32Array.from(inside, (_, cell) => {
    const indices = indicesOf(grid.counts, cell);
    return axes.reduce(
      (leader, axis) =>
        leader + strides[axis] * Math.min(grid.counts[axis] - 1 - 2 * indices[axis], 0),
      cell,
    );
  });
  const sizes = new Uint8Array(leaders.length);
  leaders.forEach((leader, cell) => (sizes[leader] += inside[cell]));

  const average = (values: Float64Array) => {
    const totals = new Float64Array(values.length);
    for (let cell = 0; cell < values.length; cell++) totals[leaders[cell]] += values[cell];
    return values.map((_, cell) =>
      inside[cell] ? totals[leaders[cell]] / sizes[leaders[cell]] : 0,
    );
  };
  return { forward: ([values]) => average(values), reverse: (gradient) => [average(gradient)] };
}

/** The factors of the first, the second and their product. */
const COMBINATIONS = {
  intersect: [0, 0, 1],
  unite: [1, 1, -1],
  subtract: [1, 0, -1],
  average: [0.5, 0.5, 0],
};

export function createCombination({
  operation,
}: Extract<MapSpec, { is: 'combination' }>): DesignMap {
  const [ofFirst, ofSecond, ofBoth] = COMBINATIONS[operation];
  return {
    forward: ([first, second]) =>
      first.map((value, cell) => ofFirst * value + (ofSecond + ofBoth * value) * second[cell]),
    reverse: (gradient, [first, second]) => [
      gradient.map((slope, cell) => slope * (ofFirst + ofBoth * second[cell])),
      gradient.map((slope, cell) => slope * (ofSecond + ofBoth * first[cell])),
    ],
  };
}
