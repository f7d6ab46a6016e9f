// Several responses as one.

import { sum } from '../../base/arrays';
import { clamp, exponential } from '../../base/math';
import { scaled } from '../../base/numbers';
import type { Moment } from '../setting';
import { notesOf, type Meter } from './meter';

/** How strongly a weight follows its part's lead over the others: at once, and by a little more each iteration. */
const PROMPT_GAIN = 5;
const LASTING_GAIN = 0.3;
const WIDEST_LEAD = 12;

/**
 * The gradient of the worst part alone would jump from one part to another. So each has a weight, which
 * shifts toward those that are worse until they are level.
 */
export function combinedMeter(
  rule: 'sum' | 'worst',
  parts: readonly Meter[],
  scales: readonly number[],
  names: readonly string[],
): Meter {
  let [leads, earned] = [parts.map(() => 0), parts.map(() => 0)];
  const weightsFor = ({ isExact }: Moment) => {
    if (rule === 'sum') return parts.map(() => 1);
    const weights = leads.map((lead, part) =>
      isExact ? Number(part === leads.indexOf(0)) : exponential(earned[part] + PROMPT_GAIN * lead),
    );
    return weights.map((weight) => weight / sum(weights, Number));
  };

  return {
    stages: parts.flatMap(({ stages }) => stages),
    isGeometric: parts.every(({ isGeometric }) => isGeometric),
    async read(moment) {
      const measurements = [];
      for (const part of parts) measurements.push(await part.read(moment));
      const values = measurements.map(({ value }, part) => value / scales[part]);
      const worst = Math.max(...values);
      leads = values.map((value) => (value - worst) / (Math.abs(worst) || 1));
      const weights = weightsFor(moment);
      return {
        value: rule === 'sum' ? sum(values, Number) : worst,
        ...notesOf(measurements, names),
        gradients: measurements.flatMap(({ gradients }, part) =>
          gradients.map((gradient) => scaled(gradient, weights[part] / scales[part])),
        ),
      };
    },
    advance(moment) {
      const next = earned.map((before, part) => before + LASTING_GAIN * leads[part]);
      earned = next.map((value) => clamp(value - Math.max(...next), -WIDEST_LEAD, 0));
      for (const part of parts) part.advance?.(moment);
    },
    views: () => parts.flatMap((part) => part.views?.() ?? []),
  };
}
