import type { Workspace } from './workspace';

/** The kernel factors four rows at once, from the same column on. */
const SPARE_COLUMNS = 3;

/** A symmetric positive matrix whose entries are near its diagonal, solved by Cholesky's method. */
export class BandMatrix {
  /** Each row's entries from `band` before the diagonal up to it. */
  readonly entries: Float64Array;
  /** The load, which `solve` turns into the solution. */
  readonly values: Float64Array;

  readonly band: number;

  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
    reach: number,
  ) {
    this.band = reach + SPARE_COLUMNS;
    this.entries = workspace.allocate(size * (this.band + 1));
    this.values = workspace.allocate(size);
  }

  /** Ignores what is past the diagonal. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.entries[(row + 1) * this.band + column] += value;
  }

  factor(): void {
    this.workspace.kernels.factorBand(this.entries.byteOffset, this.size, this.band);
  }

  solve(load?: ArrayLike<number>): Float64Array {
    const { entries, size, band, values } = this;
    if (load) values.set(load);
    this.workspace.kernels.solveBand(entries.byteOffset, size, band, values.byteOffset);
    return values;
  }
}
