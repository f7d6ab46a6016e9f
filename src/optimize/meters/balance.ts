// Responses of any size as one, by scaling each gradient to the same mean.

import { scaled } from '../../base/numbers';
import { nameOf, type Measure } from '../study';
import { notesOf, type Measurement, type Meter } from './meter';

/** Of a gradient, where there is material. In a void it may be as large as it likes. */
function sizeOf({ gradients: [gradient] }: Measurement, { stages: [{ values }] }: Meter): number {
  let size = 0;
  for (let site = 0; site < values.length; site++) size += Math.abs(values[site] * gradient[site]);
  return size;
}

/** A response of the shape alone has no unit, and so counts as it is. */
export function balanceMeter(
  { parts: responses, weights }: Extract<Measure, { is: 'balance' }>,
  parts: readonly Meter[],
): Meter {
  return {
    stages: parts.flatMap(({ stages }) => stages),
    async read(moment) {
      const measurements: Measurement[] = [];
      for (const part of parts) measurements.push(await part.read(moment));
      const [{ value }] = measurements;
      const factors = parts.map((part, index) => {
        if (moment.isExact) return Number(index === 0);
        return (
          (weights[index] * Math.abs(value)) /
          (part.isGeometric ? 1 : sizeOf(measurements[index], part) || Infinity)
        );
      });
      return {
        value,
        gradients: measurements.flatMap(({ gradients }, index) =>
          gradients.map((gradient) => scaled(gradient, factors[index])),
        ),
        ...notesOf(
          measurements,
          responses.map((response) => nameOf(response).name),
        ),
      };
    },
    advance: (moment) => parts.forEach((part) => part.advance?.(moment)),
    views: () => parts.flatMap((part) => part.views?.() ?? []),
  };
}
