// A sweep's inputs and results, side by side, as the table and the charts see them.

import { formatNumber, labelOf } from '../../base/wording';
import type { Row } from '../../explore/plan';
import { cellOf, headingsOf, type SweepRecord } from '../../explore/record';

export interface Column {
  readonly title: string;
  readonly isResult: boolean;
  /** For a column that is not all numbers: its texts, in the order in which they stand on an axis. */
  readonly categories?: readonly string[];
  text(row: Row): string;
  /** Its place on an axis, or NaN. */
  place(row: Row): number;
}

/** By column, the stretches of its axis that the user has marked. */
export type Brushes = readonly (readonly (readonly number[])[])[];

export function columnsOf(record: SweepRecord, rows: readonly Row[]): Column[] {
  const { ranges } = record.plan;
  return headingsOf(record).map((heading, index) => {
    const range = ranges.at(index);
    const valueOf = (row: Row) => (range ? row.inputs[index] : row.outputs[index - ranges.length]);
    const text = (row: Row) => {
      const cell = cellOf(valueOf(row));
      return typeof cell === 'number' ? formatNumber(cell, range ? 4 : 2) : cell;
    };
    const values =
      range && 'options' in range
        ? range.options
        : rows.map(valueOf).filter((value) => value !== null);
    const common = { title: labelOf(heading), isResult: !range, text };
    if (values.every((value) => typeof value === 'number'))
      return { ...common, place: (row) => Number(valueOf(row) ?? NaN) };
    const categories = [...new Set(values.map((value) => String(cellOf(value))))];
    const places = new Map(categories.map((category, place) => [category, place]));
    return {
      ...common,
      categories,
      place: (row) => places.get(String(cellOf(valueOf(row)))) ?? NaN,
    };
  });
}

function isBrushed(row: Row, columns: readonly Column[], brushes: Brushes): boolean {
  return brushes.every((stretches, index) => {
    const place = columns[index].place(row);
    return (
      stretches.length === 0 ||
      (row.error === undefined && stretches.some(([from, to]) => place >= from && place <= to))
    );
  });
}

export function brushedRows<Some extends Row>(
  rows: readonly Some[],
  columns: readonly Column[],
  brushes: Brushes,
): Set<Some> {
  return new Set(rows.filter((row) => isBrushed(row, columns, brushes)));
}

/** Rows with no value come last either way. */
export function sortedBy<Some extends Row>(
  rows: readonly Some[],
  place: Column['place'],
  sign: number,
): Some[] {
  const keyOf = (row: Row) => (Number.isNaN(place(row)) ? Infinity : sign * place(row));
  return rows.toSorted(
    (first, second) => keyOf(first) - keyOf(second) || first.number - second.number,
  );
}
