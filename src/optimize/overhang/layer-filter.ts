// Langelaar, "An additive manufacturing filter for topology optimization of print-ready designs": layer by layer, a cell
// is no denser than the densest of those that carry it.

import { logarithm, power, square } from '../../base/math';
import { addScaled, scaled } from '../../base/numbers';
import type { DesignMap } from '../maps/map';
import { valueAt } from '../schedule';
import { needCells, type Setting } from '../setting';
import { Courses, nearestProps, sumAround } from './courses';
import type { OverhangStep } from './specs';

/** A sum of powers below this is that of voids, and its root has no slope to speak of. */
const LEAST_SUM = 1e-280;

export function createLayerFilter(
  { build, norm, softness, isCorrected }: OverhangStep<'layer-filter'>,
  setting: Setting,
): DesignMap {
  needCells(setting, 'Layer Filter');
  const { grid } = setting.problem;
  const courses = new Courses(grid, build, nearestProps(grid));
  const { order, perLayer, offsets } = courses;
  // With the correction, props that are all half dense carry just a half, so gray cannot creep upward.
  const root = 1 / (isCorrected ? norm - logarithm(offsets.length) / Math.LN2 : norm);
  const lift = Math.sqrt(softness);
  // By place: the power of its result, the slope of that, and the slopes of its result by its input and by the sum of its props' powers.
  const [powers, powerSlopes, byInput, bySum] = [0, 1, 2, 3].map(
    () => new Float64Array(courses.length),
  );

  return {
    isDensity: false,
    forward([density]) {
      const values = courses.stack(density);
      for (let index = 0; index < order.length; index++) {
        const place = order[index];
        byInput[place] = 1;
        if (index >= perLayer) {
          const total = sumAround(powers, place, offsets);
          const carried = total > LEAST_SUM ? power(total, root) : 0;
          const gap = Math.sqrt(square(values[place] - carried) + softness);
          byInput[place] = (1 - (values[place] - carried) / gap) / 2;
          bySum[place] = total > LEAST_SUM ? ((1 - byInput[place]) * root * carried) / total : 0;
          values[place] = (values[place] + carried - gap + lift) / 2;
        }
        const lower = power(Math.max(values[place], 0), norm - 1);
        powers[place] = lower * values[place];
        powerSlopes[place] = norm * lower;
      }
      return courses.unstack(values);
    },
    reverse(gradient) {
      const [slopes, demands] = [courses.stack(gradient), new Float64Array(courses.length)];
      for (let index = order.length - 1; index >= 0; index--) {
        const place = order[index];
        const total = slopes[place] + powerSlopes[place] * sumAround(demands, place, offsets, -1);
        demands[place] = total * bySum[place];
        slopes[place] = total * byInput[place];
      }
      return [courses.unstack(slopes)];
    },
  };
}

export function createBlend({ share, ceiling }: OverhangStep<'blend'>): DesignMap {
  return {
    forward([whole, printable], { iteration }) {
      const part = valueAt(share, iteration);
      return addScaled(scaled(printable, part / ceiling), whole, 1 - part);
    },
    reverse: (gradient, _, { iteration }) => [
      scaled(gradient, 1 - valueAt(share, iteration)),
      scaled(gradient, valueAt(share, iteration) / ceiling),
    ],
  };
}
