// Variants as rows, and as cards with pictures.

import { ArrowDown, ArrowUp, Pin, Star, TriangleAlert } from 'lucide-react';
import { useCallback } from 'react';
import type { Row } from '../../explore/plan';
import { IconButton } from '../../viewport/IconButton';
import type { Column } from './columns';
import { loadVariant, togglePin, useExplore } from './state';
import type { StoredRow } from './storage';

export interface Sorting {
  /** With none, they go by their numbers. */
  readonly column?: number;
  readonly sign: number;
}

interface ListProps {
  readonly rows: readonly StoredRow[];
  readonly columns: readonly Column[];
  readonly best: ReadonlySet<Row>;
}

function Label({ row, isBest }: { row: Row; isBest: boolean }) {
  const isPinned = useExplore((state) => state.pinned.includes(row.number));
  return (
    <span className="variant-label">
      <IconButton
        icon={Pin}
        label={`Pin variant ${row.number}`}
        aria-pressed={isPinned}
        onClick={() => togglePin(row.number)}
      />
      <button
        className="load"
        aria-label={`Load variant ${row.number}`}
        onClick={() => loadVariant(row.number)}
      >
        {row.number}
      </button>
      {isBest && <Star className="best" aria-label="Among the best" />}
      {row.warnings.length > 0 && (
        <span title={row.warnings.join('\n')}>
          <TriangleAlert className="warned" aria-label="It has warnings" />
        </span>
      )}
    </span>
  );
}

export function VariantTable({
  rows,
  columns,
  best,
  sorting,
  onSort,
}: ListProps & { sorting: Sorting; onSort(sorting: Sorting): void }) {
  const loaded = useExplore((state) => state.loaded);
  const heading = (title: string, column?: number) => {
    const sign = sorting.column === column ? sorting.sign : 0;
    return (
      <th key={column} aria-sort={sign === 0 ? 'none' : sign > 0 ? 'ascending' : 'descending'}>
        <button onClick={() => onSort({ column, sign: sign > 0 ? -1 : 1 })}>
          {title} {sign > 0 && <ArrowUp />} {sign < 0 && <ArrowDown />}
        </button>
      </th>
    );
  };
  return (
    <table aria-label="Variants">
      <thead>
        <tr>
          {heading('Variant')}
          {columns.map(({ title }, index) => heading(title, index))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.number} aria-current={row.number === loaded}>
            <td>
              <Label row={row} isBest={best.has(row)} />
            </td>
            {columns.map(
              (column) =>
                (row.error === undefined || !column.isResult) && (
                  <td key={column.title}>{column.text(row)}</td>
                ),
            )}
            {row.error !== undefined && (
              <td className="failure" colSpan={columns.length}>
                {row.error}
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Picture({ picture }: { picture: Blob }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = (image.src = URL.createObjectURL(picture));
      return () => URL.revokeObjectURL(address);
    },
    [picture],
  );
  return <img ref={show} alt="" />;
}

export function VariantCards({ rows, columns, best, label }: ListProps & { label: string }) {
  const loaded = useExplore((state) => state.loaded);
  return (
    <ul className="variant-cards" aria-label={label}>
      {rows.map((row) => (
        <li key={row.number} aria-current={row.number === loaded}>
          <Label row={row} isBest={best.has(row)} />
          {row.picture && <Picture picture={row.picture} />}
          <dl>
            {columns.map((column) => (
              <div key={column.title} className={column.isResult ? 'result' : undefined}>
                <dt>{column.title}</dt>
                <dd>{column.text(row)}</dd>
              </div>
            ))}
          </dl>
          {row.error !== undefined && <p className="failure">{row.error}</p>}
        </li>
      ))}
    </ul>
  );
}
