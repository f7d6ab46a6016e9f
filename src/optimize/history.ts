import { angleOf, length2 } from '../base/math';
import { createTable, type Table } from '../base/table';
import type { Triple } from '../geometry/box';
import { nameOf, type Response } from './study';

/** Each response's value in each iteration, and how far the design had moved to get there. */
export class History {
  phase = 1;
  readonly objectives: number[] = [];
  private angleCount = 0;
  private readonly rows: number[][] = [];

  constructor(
    private readonly responses: readonly Response[],
    private readonly hasPhases: boolean,
    private readonly dimensions: number,
  ) {}

  /** An iteration that is evaluated again keeps the later values. */
  record(iteration: number, values: readonly number[], change: number, growth?: Triple): void {
    const angles = growth
      ? [angleOf(growth[0], growth[1]), angleOf(length2(growth[0], growth[1]), growth[2])].slice(
          0,
          this.dimensions - 1,
        )
      : [];
    this.angleCount = angles.length;
    this.rows[iteration] = [
      iteration,
      ...values,
      ...angles,
      ...(this.hasPhases ? [this.phase] : []),
      change,
    ];
    this.objectives[iteration] = values[0];
  }

  get table(): Table {
    const named = this.responses.map(nameOf).map((column, index, all) => {
      const earlier = all.slice(0, index).filter(({ name }) => name === column.name).length;
      return earlier > 0 ? { ...column, name: `${column.name} ${earlier + 1}` } : column;
    });
    const columns = [
      { name: 'iteration' },
      ...named,
      ...['azimuth', 'elevation'].slice(0, this.angleCount).map((name) => ({ name, unit: '°' })),
      ...(this.hasPhases ? [{ name: 'phase' }] : []),
      { name: 'change' },
    ];
    return createTable(
      columns.map((column, index) => ({
        ...column,
        values: Float64Array.from(this.rows, (row) => row[index]),
      })),
    );
  }
}
