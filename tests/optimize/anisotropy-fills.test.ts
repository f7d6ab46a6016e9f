import { expect, test } from 'vitest';
import { cellCenter, cellCount, gridOver } from '../../src/geometry/grid/grid';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionArea } from '../../src/geometry/plane/region';
import { fillsOf } from '../../src/optimize/anisotropy/fills';
import type { PrintedSpec } from '../../src/optimize/anisotropy/specs';

test('a crumb beside an outline is not printed, but a second part is', () => {
  const grid = gridOver({ min: [0, 0, 0], max: [40, 20, 1] }, [1, 1, 1], 2);
  const values = new Float64Array(cellCount(grid));
  const discs = [
    { middle: 10, radius: 8 },
    { middle: 24, radius: 3 },
    { middle: 35, radius: 1.2 },
  ];
  const distances = values.map((_, cell) => {
    const [x, y] = cellCenter(grid, cell);
    return Math.min(...discs.map(({ middle, radius }) => Math.hypot(x - middle, y - 10) - radius));
  });
  const design = {
    grid,
    values,
    inside: new Uint8Array(values.length).fill(1),
    name: 'density',
    unit: '',
    others: [{ name: 'distance', values: distances }],
  };

  const { outline } = fillsOf(design, { model: 'molded' } as PrintedSpec, 1, 0.45);
  const radii = islandsOf(outline).map((island) => Math.sqrt(regionArea(island) / Math.PI));
  expect(radii.toSorted()).toEqual([expect.closeTo(3, 0), expect.closeTo(8, 0)]);
});
