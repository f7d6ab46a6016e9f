// Zou and Mou, "Topology Optimization of Self-Supporting Structures for Additive Manufacturing with Adaptive Explicit
// Continuous Constraint". The paper is about plates. In a solid we give each cell the cross of five props.

import { range } from '../../base/arrays';
import { exponential, length3, power } from '../../base/math';
import type { Build } from '../../geometry/grid/builds';
import type { Grid } from '../../geometry/grid/grid';
import { countOnes } from '../../mechanics/domain';
import { checkReach } from '../maps/cone';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import { needCells, type Setting } from '../setting';
import { measureOfCell } from '../undercut/slopes';
import { Courses, layeringOf, nearestProps, stepsAround, type Prop } from './courses';
import type { AdaptiveMeasure } from './specs';

type Gate = Pick<AdaptiveMeasure, 'norm' | 'steepness' | 'allowance'>;

/** A gate whose exponent is over this lets less than 1e-13 through. */
const SHUT = 30;

/** How far each cell is denser than its props allow, through a gate that ignores small excesses. */
export function createViolation(grid: Grid, build: Build, { norm, steepness, allowance }: Gate) {
  const courses = new Courses(grid, build, nearestProps(grid));
  const { order, perLayer, offsets } = courses;
  const correction = power(offsets.length, 1 / norm);
  const size = measureOfCell(grid);
  const shares = new Float64Array(offsets.length);

  /** The norm of a cell's props. It leaves its slopes in `shares`. The greatest is factored out, or the powers would vanish. */
  const carriedAt = (values: Float64Array, place: number, greatest: number): number => {
    let total = 0;
    for (let prop = 0; prop < offsets.length; prop++) {
      const ratio = greatest > 0 ? values[place + offsets[prop]] / greatest : 1;
      shares[prop] = power(ratio, norm - 1);
      total += shares[prop] * ratio;
    }
    const root = power(total, 1 / norm);
    for (let prop = 0; prop < offsets.length; prop++) shares[prop] *= root / total;
    return greatest * root;
  };

  return (density: Float64Array, hasOwnTerm: boolean) => {
    const [values, slopes] = [courses.stack(density), new Float64Array(courses.length)];
    let value = 0;
    for (let index = perLayer; index < order.length; index++) {
      const place = order[index];
      const own = values[place];
      let greatest = 0;
      for (let prop = 0; prop < offsets.length; prop++)
        greatest = Math.max(greatest, values[place + offsets[prop]]);
      if (own <= 0 || steepness * (allowance + greatest - correction * own) > SHUT) continue;

      const excess = correction * own - carriedAt(values, place, greatest);
      const gate = 1 / (1 + exponential(steepness * (allowance - excess)));
      const weight = size * Math.sqrt(own) * gate;
      const byExcess = weight * (1 + steepness * excess * (1 - gate));
      value += weight * excess;
      for (let prop = 0; prop < offsets.length; prop++)
        slopes[place + offsets[prop]] -= byExcess * shares[prop];
      if (hasOwnTerm) slopes[place] += correction * byExcess + (weight * excess) / (2 * own);
    }
    return { value, gradient: courses.unstack(slopes) };
  };
}

/** Each cell takes the mean of a triangle above it, so that what an overhang asks for reaches down toward the plate. */
export function createTriangularFilter(
  grid: Grid,
  build: Build,
  radius: number,
): (values: Float64Array) => Float64Array {
  checkReach(grid, radius);
  const reach = Math.max(radius / layeringOf(grid, build).sizes[0], 1);
  const props = range(Math.ceil(reach)).flatMap((rise) =>
    stepsAround(grid, Math.ceil(reach) - 1).flatMap(([across, along]): Prop[] =>
      Math.abs(across) + Math.abs(along) + rise < reach ? [[across, along, -rise]] : [],
    ),
  );
  const courses = new Courses(grid, build, props);
  const weights = Float64Array.from(props, (prop) => reach - length3(...prop));
  const { order, offsets } = courses;
  const gather = (given: ArrayLike<number>) => {
    const [values, sums] = [courses.stack(given), new Float64Array(courses.length)];
    for (let index = 0; index < order.length; index++) {
      const place = order[index];
      let total = 0;
      for (let prop = 0; prop < offsets.length; prop++)
        total += weights[prop] * values[place + offsets[prop]];
      sums[place] = total;
    }
    return courses.unstack(sums);
  };
  const totals = gather(new Uint8Array(order.length).fill(1));
  return (values) => gather(values).map((total, cell) => total / totals[cell]);
}

/** As published, its gradient leaves out what a cell does to its own violation: overhangs then gain support and do not vanish. */
export function adaptiveMeter(measure: AdaptiveMeasure, stage: Stage, setting: Setting): Meter {
  needCells(setting, 'Adaptive Overhang');
  const [{ build, radius, hasOwnTerm }, { grid }] = [measure, setting.problem];
  if (!build) return { stages: [stage], read: () => ({ value: 0, gradients: [] }) };
  const violationOf = createViolation(grid, build, measure);
  return {
    stages: [stage],
    isGeometric: true,
    // At any price, it would fill the domain whatever the limit on volume.
    price: measure.price / countOnes(setting.problem.inside) / measureOfCell(grid),
    ...(radius > 0 && { smooth: createTriangularFilter(grid, build, radius) }),
    read({ isExact = false }) {
      const { value, gradient } = violationOf(stage.values, hasOwnTerm || isExact);
      return { value, gradients: [gradient] };
    },
  };
}
