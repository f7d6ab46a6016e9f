// Problems and designs on another grid over the same box.

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { productOf, totalOf } from '../base/numbers';
import { boxDiagonal, byAxis } from '../geometry/box';
import type { GridValues } from '../geometry/field/grid-field';
import { gridBox, stridesOf, type Grid } from '../geometry/grid/grid';
import { poseProblem, type Problem } from '../mechanics/problem';

function resampleAlong(
  values: Float64Array,
  from: Grid['counts'],
  axis: number,
  count: number,
): Float64Array {
  const [stride, ratio] = [stridesOf(from)[axis], from[axis] / count];
  return new Float64Array((values.length / from[axis]) * count).map((_, cell) => {
    const line = Math.floor(cell / stride);
    const [start, first] = [
      (line % count) * ratio,
      (cell % stride) + stride * from[axis] * Math.floor(line / count),
    ];
    let total = 0;
    for (let index = Math.floor(start); index < Math.min(start + ratio, from[axis]); index++)
      total +=
        values[first + stride * index] *
        (Math.min(index + 1, start + ratio) - Math.max(index, start));
    return total / ratio;
  });
}

/** Each new cell has the mean of what it covers, so the volume is kept. */
export function resample(values: Float64Array, from: Grid, to: Grid): Float64Array {
  return range(3).reduce((current, axis) => {
    const counts = byAxis((other) => (other < axis ? to : from).counts[other]);
    return counts[axis] === to.counts[axis]
      ? current
      : resampleAlong(current, counts, axis, to.counts[axis]);
  }, values);
}

export function isSameGrid(first: Grid, second: Grid): boolean {
  return first.counts.every((count, axis) => count === second.counts[axis]);
}

/** Its supports, loads and zones are geometry, so they are simply placed again. */
export function regrid(problem: Problem, grid: Grid): Problem {
  if (isSameGrid(problem.grid, grid)) return problem;
  const inside = Uint8Array.from(
    resample(Float64Array.from(problem.inside), problem.grid, grid),
    (share) => Number(share >= 0.5),
  );
  return poseProblem(
    { kind: 'domain', grid, inside },
    problem.material,
    problem.conditions.map(({ condition }) => condition),
  );
}

/** 1 for the densest cells, as many as keep a total, and 0 for the others. Of equals, the first win. */
export function truncate(values: Float64Array, total = totalOf(values)): Float64Array {
  const count = Math.min(Math.round(total), values.length);
  const level = values.toSorted()[values.length - count] ?? Infinity;
  let ties = count - totalOf(values.map((value) => Number(value > level)));
  return values.map((value) => Number(value > level || (value === level && ties-- > 0)));
}

export function coversTheSame(first: Grid, second: Grid): boolean {
  const [one, other] = [first, second].map(gridBox);
  const shifts = [0, 1, 2].flatMap((axis) => [
    one.min[axis] - other.min[axis],
    one.max[axis] - other.max[axis],
  ]);
  return shifts.every((shift) => Math.abs(shift) < 1e-3 * boxDiagonal(one));
}

export function resampleDesign(
  design: GridValues,
  { grid, inside }: Problem,
  isCrisp: boolean,
): GridValues {
  if (!coversTheSame(design.grid, grid))
    throw new InputError('The design and the problem do not cover the same box.');
  if (isSameGrid(design.grid, grid)) return design;
  const means = productOf(resample(design.values, design.grid, grid), inside);
  return {
    grid,
    inside,
    values: isCrisp ? truncate(means) : means,
    name: design.name,
    unit: design.unit,
    build: design.build,
  };
}
