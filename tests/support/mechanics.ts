// Small problems, and a textbook solver to check the fast one against.

import { range, sum } from '../../src/base/arrays';
import { choleskySolver } from '../../src/base/cholesky';
import type { Triple } from '../../src/geometry/box';
import { cellVolume, cornersOf, nodeCount, type Grid } from '../../src/geometry/grid/grid';
import type { Condition } from '../../src/mechanics/conditions';
import type { Physics } from '../../src/mechanics/physics';
import { CENTER } from '../../src/mechanics/probe';
import { EXACT } from '../../src/mechanics/solver/solver';
import { Workspace, type Host } from '../../src/mechanics/solver/workspace';
import { beamProblem } from '../../src/mechanics/standard-problems';
import type { Moment, Setting } from '../../src/optimize/setting';

export const HOST: Host = { breathe: () => Promise.resolve() };
/** A side of a box that reaches through any part. */
export const ALL = 1e4;

export function gridOf(counts: readonly number[], cell: Triple = [1, 1, 1]): Grid {
  return {
    dimensions: counts.length === 2 ? 2 : 3,
    counts: [counts[0], counts[1], counts[2] ?? 1],
    origin: [0, 0, 0],
    cell,
  };
}

export function support(
  at: Triple,
  size: Triple,
  axes = [0, 1, 2],
  move: Triple = [0, 0, 0],
): Condition {
  return { kind: 'condition', is: 'support', place: { at, size }, axes, move };
}

export function force(at: Triple, size: Triple, vector: Triple, loadCase = ''): Condition {
  return {
    kind: 'condition',
    is: 'force',
    place: { at, size },
    force: vector,
    isEven: false,
    loadCase,
  };
}

/** By strain, its factor for each unknown of a cell, at a point whose coordinates run from -1 to 1. */
function strainRows(
  { dimensions, cell }: Grid,
  { fields, strains }: Physics,
  point: readonly number[],
): number[][] {
  const shape = (corner: number, along?: number) =>
    range(dimensions).reduce((product, axis) => {
      const side = corner & (1 << axis) ? 1 : -1;
      return product * (axis === along ? side / cell[axis] : (1 + side * point[axis]) / 2);
    }, 1);
  return strains.map((derivatives) =>
    range(fields << dimensions).map((unknown) =>
      sum(derivatives, ({ field, axis }) =>
        field === unknown % fields ? shape(Math.floor(unknown / fields), axis) : 0,
      ),
    ),
  );
}

/** Gauss quadrature, a full matrix and Cholesky's method. Held unknowns are 0, and so are those with no material. */
export function solveByTextbook(
  grid: Grid,
  physics: Physics,
  materialOf: (cell: number, point: number) => ArrayLike<number>,
  held: Iterable<number>,
  loads: Float64Array,
): Float64Array {
  const { fields, strains } = physics;
  const [{ firstNodes, steps }, size] = [cornersOf(grid), fields * nodeCount(grid)];
  const points = range(steps.length).map((corner) =>
    strainRows(
      grid,
      physics,
      range(3).map((axis) => (corner & (1 << axis) ? 1 : -1) / Math.sqrt(3)),
    ),
  );
  const matrix = new Float64Array(size * size);
  firstNodes.forEach((first, cell) => {
    const unknowns = [...steps].flatMap((step) =>
      range(fields).map((field) => (first + step) * fields + field),
    );
    for (const [point, rows] of points.entries()) {
      const material = materialOf(cell, point);
      for (let entry = 0; entry < material.length; entry++) {
        const [left, right] = [
          rows[Math.floor(entry / strains.length)],
          rows[entry % strains.length],
        ];
        const weight = (material[entry] * cellVolume(grid)) / points.length;
        if (weight === 0) continue;
        for (let row = 0; row < unknowns.length; row++)
          for (let column = 0; column < unknowns.length; column++)
            matrix[unknowns[row] * size + unknowns[column]] += weight * left[row] * right[column];
      }
    }
  });

  const values = loads.slice();
  for (const unknown of [...held, ...range(size).filter((row) => matrix[row * (size + 1)] === 0)]) {
    for (let other = 0; other < size; other++)
      matrix[unknown * size + other] = matrix[other * size + unknown] = Number(other === unknown);
    values[unknown] = 0;
  }
  return choleskySolver(matrix, size, fields * (steps[steps.length - 1] + 1))(values);
}

/** The greatest difference, over the greatest of the right values. */
export function relativeError(values: ArrayLike<number>, right: ArrayLike<number>): number {
  const greatest = (measure: (index: number) => number) =>
    range(right.length).reduce((most, index) => Math.max(most, Math.abs(measure(index))), 0);
  return greatest((index) => values[index] - right[index]) / greatest((index) => right[index]);
}

export const MOMENT: Moment = { iteration: 0, accuracy: EXACT };

export function withWorkspace<Result>(
  work: (workspace: Workspace) => Result | Promise<Result>,
): Promise<Result> {
  return Workspace.lend(HOST, async (workspace) => work(workspace));
}

/** For a map on its own: a cantilever on the grid. */
export function withSetting<Result>(
  grid: Grid,
  work: (setting: Setting) => Result | Promise<Result>,
): Promise<Result> {
  const problem = beamProblem('cantilever', grid);
  return withWorkspace((workspace) =>
    work({ problem, workspace, sites: CENTER, warn: () => undefined }),
  );
}

/** A unit vector in the XY plane, at some degrees from X. */
export function atAngle(degrees: number): Triple {
  const radians = (degrees * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians), 0];
}
