// How far a part that is half built sags under its own weight.

import { range } from '../../base/arrays';
import { addScaled, dotOf, partsOf } from '../../base/numbers';
import { elasticity } from '../physics';
import { stageJob } from '../stages';
import { Integrator } from './integrator';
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
function weigh(
  { workspace, space, elements, length }: Integrator,
  whole: Float64Array,
  laid: Float64Array,
  { floor, cutoff }: Sagging,
) {
  const [stiffness, stiffening, mass, massing] = range(4).map(() => workspace.allocate(length));
  const { volumes, pointCount } = space;
  for (let index = 0, point = 0; index < elements.length; index++)
    for (let at = elements[index] * pointCount; point < (index + 1) * pointCount; at++, point++) {
      const amount = whole[point] * laid[point];
      const share = amount < cutoff ? amount / cutoff : 1;
      const fifth = share * share * share * share * share;
      stiffness[point] = volumes[at] * (floor + (1 - floor) * amount * amount * amount);
      stiffening[point] = volumes[at] * 3 * (1 - floor) * amount * amount;
      mass[point] = volumes[at] * amount * fifth * (6 - 5 * share);
      massing[point] = volumes[at] * fifth * (36 - 35 * share);
    }
  return { stiffness, stiffening, mass, massing };
}

/** Its compliance, with the gradients by the density and by what has been laid. */
function solveStage(integrator: Integrator, sagging: Sagging, stage: number) {
  const [{ workspace, space }, { axis, pull }] = [integrator, sagging.gravity];
  integrator.keepTo(elementsLaid(space, sagging.laid[stage - 1], sagging.negligible));
  const read = (control: Float64Array) =>
    integrator.addRead(workspace.allocate(integrator.length), control);
  const [whole, laid] = [sagging.density, sagging.laid[stage - 1]].map(read);
  const { stiffness, stiffening, mass, massing } = weigh(integrator, whole, laid, sagging);

  const system = new SplineSystem(integrator, {
    physics: elasticity(space.dimensions),
    material: sagging.stiffness,
    held: sagging.held,
  });
  const loads = new Float64Array(space.dimensions * space.controlCount);
  addScaled(partsOf(loads, space.dimensions)[axis], integrator.spread(mass), pull);
  system.factor(stiffness);
  const moves = system.solve(loads);

  const sinking = read(partsOf(moves, space.dimensions)[axis]);
  const energies = system.energiesOf(moves);
  // Each of the two becomes the gradient by the other.
  for (let point = 0; point < whole.length; point++) {
    const slope = 2 * pull * massing[point] * sinking[point] - stiffening[point] * energies[point];
    whole[point] *= slope;
    laid[point] *= slope;
  }
  return {
    compliance: dotOf(loads, moves),
    byDensity: integrator.spread(laid),
    byLaid: integrator.spread(whole),
  };
}

export const sagJob = stageJob(
  'spline.sag',
  async (stages: number[], sagging: Sagging, workspace) => {
    const integrator = new Integrator(workspace, spaceOf(sagging));
    return stages.map((stage) => solveStage(integrator, sagging, stage));
  },
);
