import { useMemo, useState } from 'react';
import { formatNumber } from '../../base/wording';
import { isLimit } from '../../explore/plan';
import { paretoFront, scorerOf } from '../../explore/ranking';
import { Parallel, Scatter } from './Charts';
import { brushedRows, columnsOf, sortedBy, type Brushes, type Column } from './columns';
import { useExplore } from './state';
import type { StoredRow, StoredSweep } from './storage';
import { VariantCards, VariantTable, type Sorting } from './Variants';

const PAGE = 200;

/** Its first two goals, or else an input and a result. */
function firstAxes({ plan: { goals, ranges }, results }: StoredSweep): number[] {
  const wanted = goals
    .filter((goal) => !isLimit(goal))
    .map(({ name }) => ranges.length + results.indexOf(name));
  return wanted.length > 1
    ? wanted.slice(0, 2)
    : [0, wanted[0] ?? ranges.length + results.length - 1];
}

function AxisChoice({
  label,
  columns,
  value,
  set,
}: {
  label: string;
  columns: readonly Column[];
  value: number;
  set(value: number): void;
}) {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => set(Number(target.value))}>
      {columns.map(({ title }, index) => (
        <option key={title} value={index}>
          {title}
        </option>
      ))}
    </select>
  );
}

/** By the sweep's goals. With none, it is the front of the two plotted results, where less is better. */
function useFront(sweep: StoredSweep, axes: readonly number[]) {
  const rows = useExplore((state) => state.rows);
  return useMemo(() => {
    const {
      plan: { goals, ranges },
      results,
    } = sweep;
    const plotted = axes
      .filter((axis) => axis >= ranges.length)
      .map((axis) => ({ name: results[axis - ranges.length], sense: 'minimize' as const, aim: 0 }));
    if (!goals.every(isLimit)) return paretoFront(rows, scorerOf(goals, results));
    return plotted.length === 2 ? paretoFront(rows, scorerOf([...goals, ...plotted], results)) : [];
  }, [sweep, axes, rows]);
}

function inSorting(
  rows: readonly StoredRow[],
  columns: readonly Column[],
  { column, sign }: Sorting,
): StoredRow[] {
  return sortedBy(
    rows,
    column === undefined ? ({ number }) => number : columns[column].place,
    sign,
  );
}

export function Results({ sweep }: { sweep: StoredSweep }) {
  const rows = useExplore((state) => state.rows);
  const pinned = useExplore((state) => state.pinned);
  const [axes, setAxes] = useState(() => firstAxes(sweep));
  const [brushes, setBrushes] = useState<Brushes>([]);
  const [sorting, setSorting] = useState<Sorting>({ sign: 1 });
  const [asCards, setAsCards] = useState(false);
  const [isBestOnly, setBestOnly] = useState(false);
  const [count, setCount] = useState(PAGE);

  const columns = useMemo(() => columnsOf(sweep, rows), [sweep, rows]);
  const plotted = useMemo(() => axes.map((axis) => columns[axis]), [axes, columns]);
  const front = useFront(sweep, axes);
  const best = new Set(front);
  const brushed = useMemo(() => brushedRows(rows, columns, brushes), [rows, columns, brushes]);
  const chosen = [...brushed].filter((row) => !isBestOnly || best.has(row));
  const listed = inSorting(chosen, columns, sorting);
  const list = { rows: listed.slice(0, count), columns, best };

  return (
    <>
      <div className="explore-charts">
        <div>
          <div className="explore-bar">
            <AxisChoice
              label="Up"
              columns={columns}
              value={axes[1]}
              set={(axis) => setAxes([axes[0], axis])}
            />{' '}
            against
            <AxisChoice
              label="Across"
              columns={columns}
              value={axes[0]}
              set={(axis) => setAxes([axis, axes[1]])}
            />
          </div>
          <Scatter rows={rows} front={front} columns={plotted} brushed={brushed} />
        </div>
        <div>
          <div className="explore-bar help">
            Drag along an axis to keep only those variants. Click it to let go.
          </div>
          <Parallel rows={rows} front={front} columns={columns} onBrush={setBrushes} />
        </div>
      </div>
      <div className="explore-bar">
        {['Table', 'Thumbnails'].map((title, index) => (
          <button
            key={title}
            aria-pressed={asCards === (index === 1)}
            onClick={() => setAsCards(index === 1)}
          >
            {title}
          </button>
        ))}
        <button
          aria-pressed={isBestOnly}
          disabled={front.length === 0}
          onClick={() => setBestOnly(!isBestOnly)}
        >
          Only the best
        </button>
        <span className="help">
          {formatNumber(listed.length)} of {formatNumber(rows.length)} shown. Click one to load it.
        </span>
      </div>
      <div className="explore-list">
        {pinned.length > 0 && (
          <VariantCards
            {...list}
            label="Pinned"
            rows={pinned.flatMap((number) => rows.find((row) => row.number === number) ?? [])}
          />
        )}
        {asCards ? (
          <VariantCards {...list} label="Thumbnails" />
        ) : (
          <VariantTable {...list} sorting={sorting} onSort={setSorting} />
        )}
        {listed.length > count && <button onClick={() => setCount(count + PAGE)}>Show more</button>}
      </div>
    </>
  );
}
