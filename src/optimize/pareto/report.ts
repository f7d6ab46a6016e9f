// A trace as tables and fields, and the bound that an earlier one sets.

import { InputError } from '../../base/errors';
import { createTable, type Chart, type Table } from '../../base/table';
import { formatNumber } from '../../base/wording';
import { createField } from '../../geometry/field/field';
import { DENSITY } from '../../geometry/field/grid-field';
import type { Problem } from '../../mechanics/problem';
import type { Stop } from './trace';

/** Of a bound. It is soft, so it is missed only beyond this. */
const LEEWAY = 0.05;

/** A column of a plain trace at any volume that this reached, and NaN at any other. */
function readerOf(reference: Table, name: string): (volume: number) => number {
  const [volumes, values] = ['volume', name].map(
    (wanted) => reference.columns.find((column) => column.name === wanted)?.values,
  );
  if (!volumes || !values)
    throw new InputError('Reference must be the Table of a Pareto Trace with no limit.');
  return (volume) => {
    const after = volumes.findIndex((reached) => reached <= volume + 1e-3);
    if (after <= 0) return values[after] ?? NaN;
    const share = Math.min(
      (volumes[after - 1] - volume) / (volumes[after - 1] - volumes[after] || 1),
      1,
    );
    return values[after - 1] + share * (values[after] - values[after - 1]);
  };
}

export function boundOf({
  reference,
  share,
  most = Infinity,
  volume,
}: {
  reference?: Table;
  share: number;
  most?: number;
  volume: number;
}): (volume: number) => number {
  if (!reference) return () => most;
  const supportAt = readerOf(reference, 'support');
  if (Number.isNaN(supportAt(volume)))
    throw new InputError(
      'The reference stops at a larger volume. Give both traces the same Volume.',
    );
  return (some) => Math.min(share * supportAt(some), most);
}

export function describeMiss({ support }: Stop, bound: number): string | undefined {
  if (support <= (1 + LEEWAY) * bound) return undefined;
  return `The supports end at ${formatNumber(support)} mm³, over their limit of ${formatNumber(bound)}. Take smaller steps, or ease the limit.`;
}

export function reportTrace({ grid, inside }: Problem, stops: readonly Stop[], reference?: Table) {
  const fieldOf = ({ solid, stiffening, sparing }: Stop, isLast: boolean) =>
    createField({
      is: 'grid',
      grid,
      inside,
      values: solid,
      name: DENSITY,
      unit: '',
      ...(isLast && {
        others: [
          { name: 'topological sensitivity', values: stiffening },
          { name: 'support sensitivity', values: sparing },
        ],
      }),
    });
  const column = (name: string, valueOf: (stop: Stop) => number, unit?: string) => ({
    name,
    ...(unit && { unit }),
    values: Float64Array.from(stops, valueOf),
  });
  const plain = (name: string, unit?: string) =>
    reference
      ? [column(`plain ${name}`, ({ volume }) => readerOf(reference, name)(volume), unit)]
      : [];
  const curves = [
    column('volume', ({ volume }) => volume),
    column('softness', ({ compliance }) => compliance / stops[0].compliance),
    column('support', ({ support }) => support, 'mm³'),
    ...plain('softness'),
    ...plain('support', 'mm³'),
  ];
  const last = stops[stops.length - 1];
  return {
    density: fieldOf(last, true),
    softness: last.compliance / stops[0].compliance,
    support: last.support,
    table: createTable([...curves, column('weight', ({ weight }) => weight)]),
    chart: { kind: 'chart', style: 'line', columns: curves } satisfies Chart,
    designs: stops.map((stop) => fieldOf(stop, false)),
  };
}
