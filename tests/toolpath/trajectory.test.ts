import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { strokesOf } from '../../src/toolpath/moves';
import { splitAtCorners } from '../../src/toolpath/split-corners';
import { trajectoryOf } from '../../src/toolpath/trajectory';
import { beadsOf } from '../support/plane';
import { squares } from '../support/program';

test('strokes split at corners run out and in with the flow off, in a table with their times', () => {
  const [layer] = squares(0, 20).layers;
  const moves = splitAtCorners(layer.moves, { angle: 45, runOut: 2 });
  expect([beadsOf(moves), strokesOf(moves).length]).toEqual([beadsOf(layer.moves), 4]);
  expect(strokesOf(splitAtCorners(layer.moves, { angle: 90, runOut: 2 }))).toHaveLength(1);

  const { columns } = trajectoryOf({ kind: 'toolpath', layers: [{ ...layer, moves }] }, 10, 100);
  const rows = range(columns[0].values.length).map((row) =>
    columns.map(({ values }) => +values[row].toFixed(3)),
  );
  expect(rows.slice(0, 6)).toEqual([
    [0, 0, 0.2, 0, 0, 0, 0],
    [20, 0, 0.2, 1, 0, 1, 2],
    [22, 0, 0.2, 0, 0, 1, 2.02],
    [20, -2, 0.2, 0, 0, 1, 2.048],
    [20, 0, 0.2, 0, 0, 1, 2.068],
    [20, 20, 0.2, 1, 0, 2, 4.068],
  ]);
});
