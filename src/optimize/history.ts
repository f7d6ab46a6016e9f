import { angleOf, length2 } from '../base/math';
import { createTable, type Chart, type Column, type Table } from '../base/table';
import type { Triple } from '../geometry/box';
import { vectorOf } from '../geometry/builds';
import { countOnes } from '../mechanics/domain';
import type { Notes } from './meters/meter';
import { nameOf, type Response } from './study';
import type { Schedule } from './schedule';
import { createField } from '../geometry/field';
import { type GridValues } from '../geometry/grid-field';

/** The mean of 4ρ(1 - ρ): 0 for a design of solid and void, and 1 for one that is all half dense. */
export function grayness(density: Float64Array, inside: Uint8Array): number {
  let total = 0;
  for (let cell = 0; cell < density.length; cell++)
    total += 4 * density[cell] * (1 - density[cell]);
  return total / countOnes(inside);
}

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

/** A share of the last objective. */
const NEAR_END = 0.01;

function stageTable(columns: readonly Column[]): Table {
  const numbers = (columns[0]?.values ?? new Float64Array(0)).map((_, row) => row + 1);
  return createTable([
    { name: 'stage', values: numbers },
    ...columns.filter(({ values }) => values.length === numbers.length),
  ]);
}

/** All that a design and its history tell. */
export function outcomeOf(
  design: GridValues,
  history: Table,
  { figures = {}, byStage = [] }: Notes = {},
) {
  const objectives = history.columns[1].values;
  const objective = objectives[objectives.length - 1];
  const lastValues = Object.fromEntries(
    history.columns.slice(1, -1).map(({ name, values }) => [name, values[values.length - 1]]),
  );
  return {
    density: createField({ is: 'grid', ...design }),
    objective,
    start: objectives[0],
    chart: { kind: 'chart', style: 'line', columns: history.columns.slice(0, -1) } satisfies Chart,
    history,
    figures: createTable(
      Object.entries({ ...lastValues, ...figures }).map(([name, value]) => ({
        name,
        values: Float64Array.of(value),
      })),
    ),
    stages: stageTable(byStage),
    settledAt:
      objectives.findLastIndex(
        (value) => Math.abs(value - objective) > NEAR_END * Math.abs(objective),
      ) + 1,
    build: design.build ?? 'up',
    growth: {
      kind: 'vector',
      xyz: design.growth ?? vectorOf(design.build ?? 'up', design.grid),
    } as const,
    grayness: grayness(design.values, design.inside),
  };
}

export function scheduleChart({ values }: Schedule): Chart {
  return {
    kind: 'chart',
    style: 'line',
    columns: [
      { name: 'iteration', values: values.map((_, iteration) => iteration) },
      { name: 'value', values },
    ],
  };
}
