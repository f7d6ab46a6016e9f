// The time at which each place is printed, from Yang and others, "Space-time isogeometric topology optimization with
// additive manufacturing constraints". Heat flows in from the plate and drains away everywhere, so the time, which is
// 1 less the temperature, has no low point but the plate.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp, square } from '../../base/math';
import { greatestOf, productOf, scaled } from '../../base/numbers';
import { createRandom } from '../../base/random';
import type { Place } from '../../mechanics/conditions';
import { conduction, diagonalMatrix } from '../../mechanics/physics';
import type { SplineBody } from '../../mechanics/spline/body';
import { Couplings } from '../../mechanics/spline/couplings';
import { SplineSystem } from '../../mechanics/spline/system';
import type { DesignMap } from '../maps/map';
import type { Setting } from '../setting';
import { bodyIn } from './lattice';
import type { ConductivitiesSpec, TimeSpec } from './specs';

export const LEAST_CONDUCTIVITY = 1e-4;
/** What a void conducts, where the density has a say. */
const VOID_SHARE = 1e-3;

/** The greatest distance from the plate. */
export function reachFrom(body: SplineBody, plate: Place): number {
  const reach = greatestOf(body.distancesFrom(plate));
  if (reach > 0) return reach;
  throw new InputError('The plate takes in the whole part. Make its Size 0 along one axis.');
}

export function startConductivities(
  { plate, drain, start, seed }: ConductivitiesSpec,
  setting: Setting,
): Float64Array {
  const [body, random] = [bodyIn(setting, 'Time Field'), createRandom(seed)];
  const reach = reachFrom(body, plate);
  return body
    .distancesFrom(plate)
    .map((distance) =>
      clamp(
        start === 'flat' ? (drain * square(1 - distance / reach)) / 2 : random(),
        LEAST_CONDUCTIVITY,
        1,
      ),
    );
}

export function createTimeField({ plate, drain }: TimeSpec, setting: Setting): DesignMap {
  const body = bodyIn(setting, 'Time Field');
  const { space, integrator } = body;
  const couplings = new Couplings(body.space);
  const held = Uint32Array.from(body.pointsAt(plate));
  const drains = scaled(body.volumes, drain / square(reachFrom(body, plate)));
  const system = new SplineSystem(integrator, {
    physics: conduction(space.dimensions),
    material: diagonalMatrix(range(space.dimensions).map(() => 1)),
    held,
  });
  const sharesOf = (density: Float64Array) =>
    density.map((value) => VOID_SHARE + (1 - VOID_SHARE) * value);
  const onPlate = new Float64Array(space.controlCount);
  for (const point of held) onPlate[point] = 1;
  let times: Float64Array = drains;
  // Every response has an adjoint of its own, and this one matrix takes each to the conductivities.
  let response: Float64Array | undefined;

  return {
    isDensity: false,
    forward([own, density]) {
      system.factor(
        productOf(
          integrator.read(density ? productOf(own, sharesOf(density)) : own),
          space.volumes,
        ),
        drains,
      );
      response = undefined;
      return (times = system.solve(drains));
    },
    reverse(gradient, [own, density]) {
      response ??= couplings.withValues(
        range(space.dimensions).map((axis) =>
          productOf(integrator.read(times, axis), space.volumes),
        ),
      );
      const slopes = scaled(couplings.multiply(response, system.solve(gradient)), -1);
      return density
        ? [productOf(slopes, sharesOf(density)), scaled(productOf(slopes, own), 1 - VOID_SHARE)]
        : [slopes];
    },
    views: ([own]) => [
      { name: 'time', values: times },
      { name: 'conductivity', values: own },
      { name: 'plate', values: onPlate },
    ],
  };
}
