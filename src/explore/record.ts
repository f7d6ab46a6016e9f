// A sweep as it is stored, in a folder or in the browser. Later versions must go on reading it.

import type { Plan, Row } from './plan';
import type { Parcel } from './parcel';
import { csvRow } from '../formats/csv';
import type { Json } from '../graph/values';

export const SWEEP_FORMAT = { format: 'dauber-sweep', version: 1 } as const;

export type SweepRecord = typeof SWEEP_FORMAT & {
  readonly plan: Plan;
  readonly parcel: Parcel;
  /** The names of the rows' outputs. */
  readonly results: readonly string[];
};

/** The columns that are neither inputs nor results: one comes first, and the others last. */
export const OWN_COLUMNS = ['variant', 'status', 'error', 'warnings'];

export function statusOf({ error }: Row): string {
  return error === undefined ? 'ok' : 'failed';
}

/** The inputs and then the results, under names that all differ. */
export function headingsOf({ parcel: { names }, results }: SweepRecord): string[] {
  const inputs = names.map((name) => (OWN_COLUMNS.includes(name) ? `${name} (input)` : name));
  return [
    ...inputs,
    ...results.map((name) =>
      [...OWN_COLUMNS, ...names].includes(name) ? `${name} (result)` : name,
    ),
  ];
}

export function inOrder(rows: Iterable<Row>): Row[] {
  return [...rows].toSorted((first, second) => first.number - second.number);
}

export function cellOf(value: Json): string | number {
  if (value === null) return '';
  return typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value);
}

export function resultsCsv(record: SweepRecord, rows: readonly Row[]): string {
  const lines = rows.map((row) =>
    csvRow([
      row.number,
      ...[...row.inputs, ...row.outputs].map(cellOf),
      statusOf(row),
      row.error ?? '',
      row.warnings.join(' '),
    ]),
  );
  return csvRow([OWN_COLUMNS[0], ...headingsOf(record), ...OWN_COLUMNS.slice(1)]) + lines.join('');
}
