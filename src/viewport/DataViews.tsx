// Tables and pictures, which cover the 3D view while they are selected.

import { range } from '../base/arrays';
import type { Picture } from '../base/picture';
import { rowCount as countRows, type Column, type Table } from '../base/table';
import { formatNumber } from '../base/wording';

export const MOST_TABLE_ROWS = 500;

export interface TableText {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
}

export function titleOf({ name, unit }: Column): string {
  return unit ? `${name}, ${unit}` : name;
}

export function tableText(table: Table): TableText {
  const { columns } = table;
  return {
    headings: columns.map(titleOf),
    rows: range(Math.min(countRows(table), MOST_TABLE_ROWS)).map((row) =>
      columns.map(({ values }) => formatNumber(values[row], 3)),
    ),
    rowCount: countRows(table),
  };
}

export function TableView({ headings, rows, rowCount }: TableText) {
  return (
    <div className="data-view table-view">
      <div>
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {rowCount > rows.length && (
          <p className="help">
            The first {rows.length} of {formatNumber(rowCount)} rows.
          </p>
        )}
      </div>
    </div>
  );
}

export function PictureView({ picture: { width, height, pixels } }: { picture: Picture }) {
  const paint = (canvas: HTMLCanvasElement | null) =>
    canvas
      ?.getContext('2d')
      ?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return (
    <div className="data-view picture-view">
      <canvas ref={paint} width={width} height={height} aria-label="Picture" />
    </div>
  );
}
