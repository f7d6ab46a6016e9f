import { square } from '../../base/math';
import { productOf } from '../../base/numbers';
import { formatNumber } from '../../base/wording';
import { valueAt } from '../schedule';
import { needCells, type Setting } from '../setting';
import type { MapSpec } from '../study';
import { Cone } from './cone';
import { HelmholtzSmoother } from './helmholtz';
import type { DesignMap } from './map';

type FilterSpec = Extract<MapSpec, { is: 'filter' }>;

/** What the sensitivity filter divides by in a void. */
const LEAST_DENSITY = 1e-3;

const PROFILES: Partial<Record<FilterSpec['method'], (weight: number) => number>> = {
  'flat-sensitivity': () => 1,
  // Wendland's function, whose weights fade smoothly.
  shepard: (weight) =>
    square(weight * weight * weight) * (35 * square(1 - weight) + 18 * (1 - weight) + 3),
};

/** Sigmund's is the mean of the gradient times the density, over the density; or else over its mean. */
function filterSensitivities(
  { method }: FilterSpec,
  cone: Cone,
  gradient: Float64Array,
  density: Float64Array,
): Float64Array {
  if (method === 'mean-sensitivity' || method === 'flat-sensitivity') return cone.mean(gradient);
  const means = cone.mean(productOf(gradient, density));
  const divisors = method === 'sensitivity' ? density : cone.mean(density);
  for (let site = 0; site < means.length; site++)
    means[site] /= Math.max(divisors[site], LEAST_DENSITY);
  return means;
}

function createPdeFilter({ radius }: FilterSpec, setting: Setting): DesignMap {
  needCells(setting, 'The pde filter');
  const smoother = new HelmholtzSmoother(setting, radius);
  return {
    forward([values], moment) {
      smoother.setRadius(valueAt(radius, moment.iteration));
      return smoother.smooth(values, moment);
    },
    reverse: async (gradient, _, moment) => [await smoother.smooth(gradient, moment)],
  };
}

function warnIfIdle(radius: number, { problem: { grid }, sites, warn }: Setting): void {
  const cell = Math.min(...grid.cell.slice(0, grid.dimensions));
  if (radius > 0 && radius <= cell && sites.length === 1)
    warn(
      `A filter's radius of ${formatNumber(radius)} mm reaches no other cell, so it smooths nothing. Raise it to ${formatNumber(1.5 * cell)} mm or more.`,
    );
}

export function createFilter(spec: FilterSpec, setting: Setting): DesignMap {
  const { method, radius } = spec;
  if (method === 'pde') return createPdeFilter(spec, setting);
  const widest = Math.max(...radius.values);
  warnIfIdle(widest, setting);
  const cone = new Cone(setting, widest, PROFILES[method]);
  const isMean = method === 'density' || method === 'shepard';
  return {
    isHeuristic: !isMean,
    forward([values], { iteration }) {
      cone.setRadius(valueAt(radius, iteration), spec.isPadded);
      return isMean ? cone.mean(values) : values.slice();
    },
    reverse(gradient, [values], { isExact }) {
      if (isMean) return [cone.sum(productOf(gradient, cone.shares))];
      return [isExact ? gradient : filterSensitivities(spec, cone, gradient, values)];
    },
  };
}
