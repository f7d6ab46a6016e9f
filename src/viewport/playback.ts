// A part as it stands after a stage of its build.

import { range, sum } from '../base/arrays';
import { greatestOf } from '../base/numbers';
import { boxSize, type Triple } from '../geometry/box';
import type { GridValues, Playback } from '../geometry/field/grid-field';
import { gridBox, nodeCounts, stridesOf } from '../geometry/grid/grid';
import { interpolation } from '../mechanics/physics';
import { Probe } from '../mechanics/probe';
import { distancesMoved } from '../mechanics/results';

/** Of the part's size: about how far the greatest move is drawn. */
const SHOWN_MOVE = 0.04;

/** How many times too large the moves are drawn. */
export function exaggerationOf({ grid, values }: GridValues): number {
  const times = (SHOWN_MOVE * Math.max(...boxSize(gridBox(grid)))) / greatestOf(values);
  return times > 1 && times < Infinity ? Number(times.toPrecision(1)) : 1;
}

export function frameOf(field: GridValues, playback: Playback, stage: number) {
  const { grid } = field;
  const { dimensions } = grid;
  const moves = playback.moves?.[stage - 1];
  if (!moves) return { values: field.values, moveOf: undefined };

  const strides = stridesOf(nodeCounts(grid));
  const times = exaggerationOf(field);
  const distances = distancesMoved([{ unknowns: Float64Array.from(moves) }], dimensions);
  const moveOf = (indices: Triple, axis: number) => {
    if (axis >= dimensions) return 0;
    const node = sum(range(dimensions), (along) => strides[along] * indices[along]);
    return times * moves[dimensions * node + axis];
  };
  return { values: new Probe(grid, interpolation()).read(distances), moveOf };
}
