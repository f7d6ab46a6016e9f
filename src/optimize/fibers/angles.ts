// One angle for each site, about the build axis, as in Jiang, "Three Dimensional Topology Optimization with
// Orthotropic Material Orientation Design for Additive Manufacturing Structures". Angles are in half turns.

import { InputError } from '../../base/errors';
import { angleOf, cosineOf, power, sineOf } from '../../base/math';
import { createRandom } from '../../base/random';
import { stridesOf } from '../../geometry/grid/grid';
import { momentsOf, VOIGT } from '../../geometry/grid/tensors';
import { checkReach, coneSteps } from '../maps/cone';
import type { DesignMap } from '../maps/map';
import { needCells, type Setting } from '../setting';
import type { FiberStep } from './specs';

/** The square of a sum of weighted directions, under which it has none. */
const LEAST_SUM = 1e-40;

function cosinesAndSines(angles: Float64Array): Float64Array[] {
  return [cosineOf, sineOf].map((wave) => angles.map((angle) => wave(180 * angle)));
}

/** Marks a density as having fibers. */
export function withFibers(): DesignMap {
  return {
    forward: ([density]) => density.slice(),
    reverse: (gradient) => [gradient],
    fibers: ([, moments]) => moments,
  };
}

export function createAngleMoments(
  { axis, tilt, seed }: FiberStep<'angle-moments'>,
  { problem: { grid, inside }, sites }: Setting,
): DesignMap {
  if (grid.dimensions === 2 && (axis !== 2 || tilt > 0))
    throw new InputError('The fibers of a plate lie in it. Set Up to z, and Tilt to 0.');
  const [first, second, random] = [(axis + 1) % 3, (axis + 2) % 3, createRandom(seed)];
  const [levels, rises] = cosinesAndSines(
    new Float64Array(sites.length * inside.length).map(() => (tilt * (2 * random() - 1)) / 180),
  );
  let directions = new Float64Array(0);
  return {
    forward([angles]) {
      directions = new Float64Array(3 * angles.length);
      for (let site = 0; site < angles.length; site++) {
        directions[3 * site + first] = levels[site] * cosineOf(180 * angles[site]);
        directions[3 * site + second] = levels[site] * sineOf(180 * angles[site]);
        directions[3 * site + axis] = rises[site];
      }
      return momentsOf(directions, grid.dimensions);
    },
    reverse(gradient, [{ length }]) {
      const [byDirections, byAngles] = [new Float64Array(3 * length), new Float64Array(length)];
      VOIGT[grid.dimensions].forEach(([row, column], part) => {
        for (let site = 0; site < length; site++) {
          byDirections[3 * site + row] +=
            gradient[part * length + site] * directions[3 * site + column];
          byDirections[3 * site + column] +=
            gradient[part * length + site] * directions[3 * site + row];
        }
      });
      for (let site = 0, at = 0; site < length; site++, at += 3)
        byAngles[site] =
          Math.PI *
          (byDirections[at + second] * directions[at + first] -
            byDirections[at + first] * directions[at + second]);
      return [byAngles];
    },
  };
}

/** Calls `visit` for each run of cells along a row that have a neighbor `offset` away, with its weight. */
function neighborRuns({ problem: { grid } }: Setting, radius: number) {
  checkReach(grid, 4 * radius);
  const neighbors = coneSteps(grid, radius);
  const { counts } = grid;
  const strides = stridesOf(grid.counts);
  return (visit: (start: number, end: number, offset: number, weight: number) => void) => {
    for (const {
      steps: [x, y, z],
      weight,
    } of neighbors)
      for (let plane = Math.max(-z, 0); plane < counts[2] - Math.max(z, 0); plane++)
        for (let row = Math.max(-y, 0); row < counts[1] - Math.max(y, 0); row++) {
          const line = row * strides[1] + plane * strides[2];
          visit(
            line + Math.max(-x, 0),
            line + counts[0] - Math.max(x, 0),
            x + y * strides[1] + z * strides[2],
            weight,
          );
        }
  };
}

/**
 * The mean direction around each cell, by stiffness, with each neighbor flipped to agree with the cell. After
 * Troelsgaard and others, but the reverse pass also has the effect of the densities.
 */
export function createAngleFilter(
  { radius, penalty }: FiberStep<'angle-filter'>,
  setting: Setting,
): DesignMap {
  needCells(setting, 'The angle filter');
  const visitRuns = neighborRuns(setting, radius);
  let [cosines, sines, weights, totalsX, totalsY]: Float64Array[] = [];
  const signOf = (cell: number, other: number) =>
    cosines[cell] * cosines[other] + sines[cell] * sines[other] < 0 ? -1 : 1;
  const squaredAt = (cell: number) => totalsX[cell] * totalsX[cell] + totalsY[cell] * totalsY[cell];
  return {
    forward([angles, density]) {
      [cosines, sines] = cosinesAndSines(angles);
      weights = density.map((share) => power(Math.max(share, 0), penalty));
      [totalsX, totalsY] = [0, 1].map(() => new Float64Array(angles.length));
      visitRuns((start, end, offset, nearness) => {
        for (let cell = start; cell < end; cell++) {
          const weight = signOf(cell, cell + offset) * nearness * weights[cell + offset];
          totalsX[cell] += weight * cosines[cell + offset];
          totalsY[cell] += weight * sines[cell + offset];
        }
      });
      return angles.map((angle, cell) =>
        squaredAt(cell) > LEAST_SUM ? angleOf(totalsX[cell], totalsY[cell]) / 180 : angle,
      );
    },
    reverse(gradient, [, density]) {
      const pulls = gradient.map((slope, cell) =>
        squaredAt(cell) > LEAST_SUM ? slope / squaredAt(cell) : 0,
      );
      const [byX, byY] = [0, 1].map(() => new Float64Array(gradient.length));
      visitRuns((start, end, offset, nearness) => {
        for (let cell = start; cell < end; cell++) {
          const pull = signOf(cell, cell + offset) * nearness * pulls[cell];
          byX[cell + offset] += pull * totalsX[cell];
          byY[cell + offset] += pull * totalsY[cell];
        }
      });
      return [
        weights.map(
          (weight, cell) =>
            weight * (byX[cell] * cosines[cell] + byY[cell] * sines[cell]) +
            (squaredAt(cell) > LEAST_SUM ? 0 : gradient[cell]),
        ),
        density.map((share, cell) =>
          share > 0
            ? ((penalty * weights[cell]) / share / Math.PI) *
              (byX[cell] * sines[cell] - byY[cell] * cosines[cell])
            : 0,
        ),
      ];
    },
  };
}
