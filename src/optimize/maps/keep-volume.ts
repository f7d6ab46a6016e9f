// Maps that sharpen a design and leave its volume as it is.

import { clamp, exponential } from '../../base/math';
import { productOf, totalOf } from '../../base/numbers';
import { countOnes } from '../../mechanics/domain';
import { truncate } from '../resample';
import { valueAt } from '../schedule';
import type { Setting } from '../setting';
import type { MapSpec } from '../study';
import type { DesignMap } from './map';

const VOLUME_TOLERANCE = 1e-10;
const MOST_TRIES = 60;
const EDGE = 1e-9;

/** Xu, Cai and Cheng, "Volume preserving nonlinear density filter based on Heaviside functions". */
export function sharpenAbout(values: Float64Array, threshold: number, sharpness: number) {
  const [sharp, slopes] = [new Float64Array(values.length), new Float64Array(values.length)];
  const least = exponential(-sharpness);
  let byThreshold = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const isBelow = values[cell] <= threshold;
    const span = isBelow ? threshold : 1 - threshold;
    const away = Math.abs(values[cell] - threshold) / span;
    const decay = exponential(-sharpness * away);
    const rest = decay - away * least;
    sharp[cell] = isBelow ? span * rest : 1 - span * rest;
    slopes[cell] = sharpness * decay + least;
    byThreshold += rest - slopes[cell] * (1 - away);
  }
  return { sharp, slopes, byThreshold };
}

/** Its threshold is found again in each pass, and counts as given in the gradient. */
export function createVolumeProjection({
  sharpness,
}: Extract<MapSpec, { is: 'volume-projection' }>): DesignMap {
  let [threshold, slopes]: [number, Float64Array] = [0.5, new Float64Array(0)];
  return {
    forward([values], { iteration, isFrozen }) {
      const volume = totalOf(values);
      for (let [low, high, tries] = [EDGE, 1 - EDGE, 0]; ; tries++) {
        const { sharp, byThreshold, ...found } = sharpenAbout(
          values,
          threshold,
          valueAt(sharpness, iteration),
        );
        const gain = totalOf(sharp) - volume;
        slopes = found.slopes;
        if (isFrozen || Math.abs(gain) <= VOLUME_TOLERANCE * volume || tries === MOST_TRIES)
          return sharp;
        // Newton's step, or a bisection where that leaves the bracket.
        [low, high] = gain > 0 ? [threshold, high] : [low, threshold];
        const next = threshold - gain / byThreshold;
        threshold = next === clamp(next, low, high) ? next : (low + high) / 2;
      }
    },
    reverse: (gradient) => [productOf(gradient, slopes)],
  };
}

/** The gradient passes straight through, as if the step were not there. */
export function createTruncation(
  { volume }: Extract<MapSpec, { is: 'truncation' }>,
  { problem, sites }: Setting,
): DesignMap {
  const count = sites.length * countOnes(problem.inside);
  return {
    isHeuristic: true,
    forward: ([values], { iteration }) =>
      truncate(values, volume && count * valueAt(volume, iteration)),
    reverse: (gradient) => [gradient],
  };
}
