// What Optimize gives out, from a run or from a baked file.

import { createTable, type Chart, type Column, type Table } from '../base/table';
import { createField } from '../geometry/field/field';
import type { GridValues } from '../geometry/field/grid-field';
import { vectorOf } from '../geometry/grid/builds';
import { grayness } from './meters/grayness';
import type { Notes } from './meters/meter';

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
