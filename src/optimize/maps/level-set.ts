import { clamp, square } from '../../base/math';
import { productOf } from '../../base/numbers';
import { interpolation } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import type { Setting } from '../setting';
import type { MapSpec } from '../study';
import type { DesignMap } from './map';

/**
 * From a level set on the nodes to a density. A true derivative would vanish away from the outline, where no
 * hole could then open. So the reverse pass gives the topological one: what taking out a site's material costs.
 */
export function createStep(
  { width }: Extract<MapSpec, { is: 'step' }>,
  { problem, sites }: Setting,
): DesignMap {
  const probe = new Probe(problem.grid, interpolation(), sites);
  let [levels, density]: Float64Array[] = [];
  return {
    isDensity: true,
    isHeuristic: true,
    forward([nodal]) {
      levels = probe.read(nodal);
      density = new Float64Array(levels.length);
      for (let site = 0; site < levels.length; site++) {
        const share = clamp(levels[site] / width, -1, 1);
        density[site] = 0.5 + (share * (15 - square(share) * (10 - 3 * square(share)))) / 16;
      }
      return density;
    },
    reverse(gradient, _, { isExact }) {
      const slopes = isExact
        ? levels.map((level) => (15 / 16 / width) * square(Math.max(1 - square(level / width), 0)))
        : density;
      return [probe.spread(productOf(gradient, slopes))];
    },
    views: () => [{ name: 'level set', values: levels }],
  };
}
