export interface Column {
  readonly name: string;
  readonly unit?: string;
  readonly values: Float64Array;
}

/** Named columns of equal length. */
export interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
}

/** Some columns of a table, to be drawn against its first. */
export interface Chart {
  readonly kind: 'chart';
  readonly style: 'line' | 'scatter' | 'bar';
  readonly columns: readonly Column[];
}

export function createTable(columns: readonly Column[]): Table {
  return { kind: 'table', columns };
}

export function rowCount({ columns }: Table | Chart): number {
  return columns[0]?.values.length ?? 0;
}

export function tableFault(table: Table | Chart): string | undefined {
  const isEven = table.columns.every((column) => column.values.length === rowCount(table));
  return isEven ? undefined : 'has columns of unequal length';
}
