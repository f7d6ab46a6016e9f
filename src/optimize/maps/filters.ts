import { valueAt } from '../schedule';
import type { MapSpec } from '../study';
import { Cone } from './cone';
import { HelmholtzSmoother } from './helmholtz';
import { productOf, type DesignMap, type Setting } from './map';

/** What the sensitivity filter divides by in a void. */
const LEAST_DENSITY = 1e-3;

/** Sigmund's: the mean of the gradient times the density, over the density. */
function filterSensitivities(
  cone: Cone,
  gradient: Float64Array,
  density: Float64Array,
): Float64Array {
  const sums = cone.sum(productOf(gradient, density));
  for (let cell = 0; cell < sums.length; cell++)
    sums[cell] *= cone.shares[cell] / Math.max(density[cell], LEAST_DENSITY);
  return sums;
}

export function createFilter(
  { method, radius }: Extract<MapSpec, { is: 'filter' }>,
  setting: Setting,
): DesignMap {
  if (method === 'pde') {
    const smoother = new HelmholtzSmoother(setting, radius);
    return {
      forward([values], moment) {
        smoother.setRadius(valueAt(radius, moment.iteration));
        return smoother.smooth(values, moment);
      },
      reverse: async (gradient, _, moment) => [await smoother.smooth(gradient, moment)],
    };
  }

  const cone = new Cone(setting, Math.max(...radius.values));
  const meanOf = (values: Float64Array) => productOf(cone.sum(values), cone.shares);
  return {
    isHeuristic: method !== 'density',
    forward([values], { iteration }) {
      cone.setRadius(valueAt(radius, iteration));
      return method === 'density' ? meanOf(values) : values.slice();
    },
    reverse(gradient, [values]) {
      if (method === 'density') return [cone.sum(productOf(gradient, cone.shares))];
      return [
        method === 'sensitivity' ? filterSensitivities(cone, gradient, values) : meanOf(gradient),
      ];
    },
  };
}
