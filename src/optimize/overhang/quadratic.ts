// Zhao, Li and Liu, "A novel application framework for self-supporting topology optimization".

import { dotOf, productOf, scaled } from '../../base/numbers';
import { oppositeOf, type Build } from '../../geometry/grid/builds';
import type { Grid } from '../../geometry/grid/grid';
import { countOnes } from '../../mechanics/domain';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import { needCells, type Setting } from '../setting';
import { Courses, overhangOf, propsFor, shallowProps, sumAround } from './courses';
import type { QuadraticMeasure } from './specs';

type Kernel = Pick<QuadraticMeasure, 'overhang' | 'layers' | 'threshold'>;

function propsOf(grid: Grid, build: Build, { overhang, layers }: Kernel) {
  return layers ? propsFor(grid, build, overhang, layers) : shallowProps(grid, build, overhang);
}

/** By convolution: 1 for each cell whose props add up to no more than the threshold, be it solid or void. */
export function createDetector(
  grid: Grid,
  build: Build,
  kernel: Kernel,
): (density: Float64Array) => Float64Array {
  const { threshold } = kernel;
  const courses = new Courses(grid, build, propsOf(grid, build, kernel));
  const { order, offsets } = courses;
  return (density) => {
    const values = courses.stack(density).fill(1, 0, courses.underground);
    const marks = new Float64Array(courses.length);
    for (let index = 0; index < order.length; index++)
      marks[order[index]] = Number(sumAround(values, order[index], offsets) <= threshold);
    return courses.unstack(marks);
  };
}

/** The sum of the squared densities of the unsupported cells. Its gradient takes the set of them as given. */
export function quadraticMeter(measure: QuadraticMeasure, stage: Stage, setting: Setting): Meter {
  needCells(setting, 'Quadratic Overhang');
  const { build, isMirrored } = measure;
  const builds = build ? (isMirrored ? [build, oppositeOf(build)] : [build]) : [];
  const detectors = builds.map((some) => createDetector(setting.problem.grid, some, measure));
  const { grid } = setting.problem;
  const enforced = build && overhangOf(propsOf(grid, build, measure), grid, build);
  let marks: Float64Array = new Float64Array(setting.problem.inside.length);
  return {
    stages: [stage],
    isGeometric: true,
    // Its gradient sees no way out but to remove, and at any price it would eat the design away.
    price: measure.price / countOnes(setting.problem.inside),
    read({ isFrozen }) {
      if (!isFrozen && build)
        marks = detectors
          .map((detect) => detect(stage.values))
          .reduce((all, more) => all.map((mark, cell) => mark + more[cell]));
      const unsupported = productOf(stage.values, marks);
      return {
        value: dotOf(unsupported, stage.values),
        gradients: [scaled(unsupported, 2)],
        figures: enforced === undefined ? undefined : { 'enforced overhang': enforced },
      };
    },
  };
}
