// How far a part that is half built sags under its own weight.

import { addScaled, dotOf, partsOf, productOf, scaled } from '../../base/numbers';
import { elasticity } from '../physics';
import { stageJob } from '../stages';
import { spaceOf, type Quadrature, type SplineSpace } from './space';
import { SplineSystem } from './system';

export interface Sagging extends Quadrature {
  readonly stiffness: Float64Array;
  /** The unknowns on the plate. */
  readonly held: Uint32Array;
  /** By control point: the density; and for each stage, how much of that has been laid. */
  readonly density: Float64Array;
  readonly laid: readonly Float64Array[];
  /** In N/mm³, along an axis. */
  readonly gravity: { readonly axis: number; readonly pull: number };
  readonly floor: number;
  /** The density under which the weight fades faster than the stiffness. */
  readonly cutoff: number;
  /** Elements of which no more than this has been laid are left out. */
  readonly negligible: number;
}

function elementsLaid(
  { allElements, firsts, offsets }: SplineSpace,
  laid: Float64Array,
  negligible: number,
): Int32Array {
  return allElements.filter((element) => {
    for (let local = 0; local < offsets.length; local++)
      if (laid[firsts[element] + offsets[local]] > negligible) return true;
    return false;
  });
}

/** By Gauss point, times its volume: the stiffness and the weight, and their derivatives by the density. */
function weigh(density: Float64Array, volumes: Float64Array, { floor, cutoff }: Sagging) {
  const [stiffness, stiffening, mass, massing] = [0, 1, 2, 3].map(
    () => new Float64Array(density.length),
  );
  for (let point = 0; point < density.length; point++) {
    const amount = density[point];
    const share = amount < cutoff ? amount / cutoff : 1;
    const fifth = share * share * share * share * share;
    stiffness[point] = volumes[point] * (floor + (1 - floor) * amount * amount * amount);
    stiffening[point] = volumes[point] * 3 * (1 - floor) * amount * amount;
    mass[point] = volumes[point] * amount * fifth * (6 - 5 * share);
    massing[point] = volumes[point] * fifth * (36 - 35 * share);
  }
  return { stiffness, stiffening, mass, massing };
}

/** For each stage, its compliance with the gradients by the density and by what has been laid. */
export const sagJob = stageJob(
  'spline.sag',
  async (stages: number[], sagging: Sagging, workspace) => {
    const [space, { axis, pull }] = [spaceOf(sagging), sagging.gravity];
    const [{ dimensions, values }, whole] = [space, space.read(sagging.density)];
    return stages.map((stage) => {
      const elements = elementsLaid(space, sagging.laid[stage - 1], sagging.negligible);
      const laid = space.read(sagging.laid[stage - 1], values, elements);
      const { stiffness, stiffening, mass, massing } = weigh(
        productOf(whole, laid),
        space.volumes,
        sagging,
      );
      workspace.release();
      const system = new SplineSystem(workspace, space, {
        physics: elasticity(dimensions),
        material: sagging.stiffness,
        held: sagging.held,
        elements,
      });
      const loads = new Float64Array(dimensions * space.controlCount);
      addScaled(partsOf(loads, dimensions)[axis], space.spread(mass, values, elements), pull);
      system.factor(stiffness);
      const moves = system.solve(loads);

      const sinking = space.read(
        scaled(partsOf(moves, dimensions)[axis], 2 * pull),
        values,
        elements,
      );
      const slopes = addScaled(
        productOf(massing, sinking),
        productOf(stiffening, system.energiesOf(moves)),
        -1,
      );
      return {
        compliance: dotOf(loads, moves),
        byDensity: space.spread(productOf(slopes, laid), values, elements),
        byLaid: space.spread(productOf(slopes, whole), values, elements),
      };
    });
  },
);
