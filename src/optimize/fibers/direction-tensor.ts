// From a vector at twice the fibers' angle to their moments, after Fujimoto and others. A short vector
// stands for fibers that have no firm direction yet.

import { length2, square } from '../../base/math';
import { partsOf } from '../../base/numbers';
import { stiffnessIn } from '../../mechanics/material';
import { interpolation } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import type { DesignMap } from '../maps/map';
import type { Setting } from '../setting';

const SHORTEST = 1e-12;

/** The trace of the moments for a vector's length. */
export function firmness(length: number): number {
  return length < 1 ? length * square(length) * (10 - length * (15 - 6 * length)) : 1;
}

export function createTensorMoments(_: unknown, { problem, sites, warn }: Setting): DesignMap {
  const stiffness = stiffnessIn(problem.material, 2);
  const [across, shear] = [stiffness[4], stiffness[8]];
  if (shear >= across)
    warn(
      'This material is stiffer in shear than across its fibers, which the blend for loose directions cannot stand for. Begin with a Length of 1.',
    );
  const probe = new Probe(problem.grid, interpolation(2), sites);
  let [cosines, sines, lengths]: Float64Array[] = [];
  return {
    forward([nodal]) {
      [cosines, sines] = partsOf(probe.read(nodal), 2);
      lengths = cosines.map((cosine, site) => Math.max(length2(cosine, sines[site]), SHORTEST));
      const moments = new Float64Array(3 * lengths.length);
      const [alongX, alongY, between] = partsOf(moments, 3);
      for (let site = 0; site < lengths.length; site++) {
        const half = firmness(lengths[site]) / 2;
        alongX[site] = half * (1 + (cosines[site] /= lengths[site]));
        alongY[site] = half * (1 - cosines[site]);
        between[site] = half * (sines[site] /= lengths[site]);
      }
      return moments;
    },
    reverse(gradient) {
      const [byX, byY, byBetween] = partsOf(gradient, 3);
      const byVector = new Float64Array(2 * lengths.length);
      for (let site = 0; site < lengths.length; site++) {
        const length = lengths[site];
        const apart = byX[site] - byY[site];
        const growth = length < 1 ? 15 * square(length * (1 - length)) : 0;
        const outward =
          growth * (byX[site] + byY[site] + apart * cosines[site] + byBetween[site] * sines[site]);
        const around =
          (firmness(length) / 2 / length) * (byBetween[site] * cosines[site] - apart * sines[site]);
        byVector[site] = outward * cosines[site] - around * sines[site];
        byVector[lengths.length + site] = outward * sines[site] + around * cosines[site];
      }
      return [probe.spread(byVector)];
    },
    views: () => [{ name: 'vector length', values: lengths }],
  };
}
