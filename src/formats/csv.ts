import { range } from '../base/arrays';
import { rowCount, type Table } from '../base/table';

/** Text stays text: it is quoted where it must be, and a spreadsheet is kept from running it as a formula. */
function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvRow(cells: readonly (string | number)[]): string {
  return `${cells.map(csvCell).join()}\n`;
}

export function writeCsv(table: Table, headings: readonly string[] = []): string {
  const { columns } = table;
  const rows = range(rowCount(table)).map((row) =>
    csvRow(columns.map(({ values }) => values[row])),
  );
  return csvRow(columns.map(({ name }, column) => headings[column] || name)) + rows.join('');
}
