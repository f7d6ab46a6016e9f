import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createPoints } from '../../src/geometry/curves';
import { constantField } from '../../src/geometry/field/field';
import { layersAt } from '../../src/geometry/layers/layers';
import { sliceMesh } from '../../src/geometry/layers/slice';
import { loftLayers } from '../../src/geometry/mesh/loft-layers';
import { meshVolume, triangleCount } from '../../src/geometry/mesh/mesh';
import { regionArea, regionBox, type Region } from '../../src/geometry/plane/region';
import { powerDiagram } from '../../src/geometry/power/diagram';
import { cellTrimmer } from '../../src/geometry/power/trim';
import { areaDomain } from '../../src/interior/domain';
import { scatterSeeds } from '../../src/interior/seeds';
import { fromBothEnds } from '../../src/interior/voronoi/births';
import { diagramOf, livingCount, type CellLayer } from '../../src/interior/voronoi/cells';
import { divideByFoam, measureOverhang } from '../../src/interior/voronoi/foam';
import { growCells, type GrowthSettings } from '../../src/interior/voronoi/grow';
import { oddDepths, spanningTree } from '../../src/interior/voronoi/spanning-tree';
import { evaluate, graphOf } from '../support/engine';
import { binaryStl, isClosed, read } from '../support/meshes';
import {
  anyRegion,
  between,
  distanceTo,
  edgesOf,
  isInside,
  pointAlong,
  rectangle,
  segmentsIn,
  type Point,
} from '../support/plane';

const square = rectangle(0, 0, 50, 50);
const levels = (count: number) =>
  range(count).map((level) => ({ z: 0.2 * (level + 1), height: 0.2 }));

function seedsIn(
  region: Region,
  count: number,
  seed = 1,
  pattern: 'poisson' | 'random' | 'grid' = 'poisson',
) {
  const points = scatterSeeds(areaDomain(region, 0), {
    pattern,
    count,
    seed,
    spacing: () => 1,
    relaxations: 0,
  });
  return points.filter((_, index) => index % 3 < 2);
}

function grow(
  region: Region,
  seeds: ArrayLike<number>,
  count: number,
  changes: Partial<GrowthSettings>,
) {
  const settings = { offset: 1, overhang: 45, lineWidth: 0.45, keepDensity: true, ...changes };
  return growCells(
    layersAt(levels(count), Array(count).fill(region)),
    Float64Array.from(seeds),
    settings,
    async () => undefined,
  );
}

const wallsOf = ({ walls }: CellLayer) => segmentsIn(walls.points);
const livingIds = (layer: CellLayer) => [...layer.ids].filter((_, site) => layer.living[site]);

test("the spanning tree is as short as Prim's, and its edges join unlike sites", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 60 }), fc.nat(), (count, seed) => {
      const sites = seedsIn(square, count, seed, 'random');
      const length = ([a, b]: readonly number[]) =>
        Math.hypot(sites[2 * a] - sites[2 * b], sites[2 * a + 1] - sites[2 * b + 1]);
      const tree = spanningTree(
        sites,
        powerDiagram(sites, new Float64Array(count), regionBox(square)),
      );

      const reach = new Map(range(count - 1).map((index) => [index + 1, length([0, index + 1])]));
      let shortest = 0;
      while (reach.size > 0) {
        const [[next, distance]] = [...reach].toSorted((a, b) => a[1] - b[1]);
        shortest += distance;
        reach.delete(next);
        for (const [other, known] of reach)
          reach.set(other, Math.min(known, length([next, other])));
      }
      const odd = oddDepths(count, tree);
      expect(sum(tree, length)).toBeCloseTo(shortest, 6);
      expect(tree.filter(([from, to]) => odd[from] === odd[to])).toEqual([]);
    }),
  );
});

test('candidates are visited from both ends', () =>
  expect(fromBothEnds(5)).toEqual([0, 4, 1, 3, 2]));

describe('growth', () => {
  test('a wall moves by the offset over twice the distance of its sites', async () => {
    const { cells, slowed } = await grow(square, [15, 25, 35, 25], 11, { offset: 2 });
    expect(cells.layers.map((layer) => layer.walls.points[0])).toEqual(
      range(11).map((level) => expect.closeTo(25 - (2 / (2 * 20)) * level, 9)),
    );
    expect(slowed).toBe(0);
  });

  test('the support limit slows only the cells that are near a still seed', async () => {
    // Along the line, every other seed grows: the first of those is 1 from a still one, the second 20.
    const { cells, slowed } = await grow(rectangle(0, 0, 70, 10), [10, 5, 11, 5, 40, 5, 60, 5], 2, {
      offset: 2,
    });
    expect([...cells.layers[1].weights]).toEqual([0, expect.closeTo(0.4), 0, 2]);
    expect(slowed).toBe(1);
  });

  test('every wall point is within one step of a wall or the outline below, through births and deaths', async () => {
    const patterns = fc.constantFrom('poisson' as const, 'random' as const, 'grid' as const);
    let births = 0;
    await fc.assert(
      fc.asyncProperty(
        anyRegion,
        patterns,
        between(0.1, 20),
        fc.constantFrom(20, 45, 70),
        async (region, pattern, offset, overhang) => {
          const seeds = regionArea(region) > 50 ? seedsIn(region, 14, 1, pattern) : [];
          fc.pre(seeds.length > 0);
          const { cells, inserted } = await grow(region, seeds, 40, { offset, overhang });
          births += inserted.positions.length / 3;

          const step = Math.min(0.2 * Math.tan((overhang * Math.PI) / 180), 0.225);
          const strays = cells.layers.slice(1).flatMap((layer, level) => {
            const below = [...wallsOf(cells.layers[level]), ...edgesOf(region)];
            const points = wallsOf(layer).flatMap((wall) =>
              [0, 0.3, 0.5, 1].map((share) => pointAlong(wall, share)),
            );
            return points.map((point) => distanceTo(point, below));
          });
          expect(Math.max(0, ...strays)).toBeLessThanOrEqual(step + 1e-6);
        },
      ),
      { numRuns: 40 },
    );
    expect(births).toBeGreaterThan(100);
  });

  test.each([
    [10, 5],
    [40, 1],
    [120, 0.3],
    [120, 5],
  ])('in a prism, %d seeds at offset %d keep their density within 15%%', async (count, offset) => {
    const { cells, inserted } = await grow(square, seedsIn(square, count), 250, { offset });
    const ratios = cells.layers.map((layer) => count / livingCount(layer));
    expect(Math.max(...ratios)).toBeLessThanOrEqual(1.15);
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(0.85);
    expect(inserted.positions.length).toBeGreaterThan(0);
  });

  test('a cell is born around its point, and no hidden cell comes back', async () => {
    const { cells, inserted } = await grow(square, seedsIn(square, 30), 200, { offset: 1 });
    const { layers } = cells;
    let checked = 0;
    for (const birth of range(inserted.positions.length / 3)) {
      const [x, y, z] = inserted.positions.subarray(3 * birth);
      const layer = layers.find((candidate) => candidate.z > z) ?? layers[0];
      const site = layer.ids.indexOf(30 + birth);
      if (site < 0) continue;
      const cell = cellTrimmer(diagramOf(layer), square)(site);
      expect([regionArea(cell) < 1, isInside([x, y], edgesOf(cell))]).toEqual([true, true]);
      checked++;
    }
    expect(checked).toBeGreaterThan(0);
    const lives = range(30).map((id) =>
      layers.map((layer) => Number(layer.ids.includes(id))).join(''),
    );
    expect(lives.filter((life) => !/^1+0*$/.test(life))).toEqual([]);
    expect(lives.some((life) => life.endsWith('0'))).toBe(true);
  });

  test('without density control cells only die, and a cell size brings more', async () => {
    const top = async (changes: Partial<GrowthSettings>) =>
      livingIds((await grow(square, seedsIn(square, 30), 150, changes)).cells.layers[149]);
    expect((await top({ keepDensity: false })).length).toBeLessThan(25);
    expect(Math.abs((await top({ cellSize: constantField(5) })).length - 100)).toBeLessThan(8);
  });
});

describe('true 3D Voronoi', () => {
  test('a point lies in the cell of the nearest seed in space', () => {
    const anyPoint = fc.tuple(between(0.1, 49.9), between(0.1, 49.9), between(0.2, 50));
    fc.assert(
      fc.property(
        fc.array(anyPoint, { minLength: 2, maxLength: 40, size: 'max' }),
        anyPoint,
        (seeds, [x, y, z]) => {
          const layer = divideByFoam(
            { region: square, z: z + 0.1, height: 0.2 },
            createPoints(seeds.flat()),
          );
          const point: Point = [x, y];
          fc.pre(distanceTo(point, wallsOf(layer)) > 1e-3);
          const distances = seeds.map((seed) => Math.hypot(seed[0] - x, seed[1] - y, seed[2] - z));
          const nearest = cellTrimmer(
            diagramOf(layer),
            square,
          )(distances.indexOf(Math.min(...distances)));
          expect(isInside(point, edgesOf(nearest))).toBe(true);
        },
      ),
    );
  });

  test.each([
    [[20, 25, 0, 30, 25, 10], 45],
    [[20, 25, 3, 30, 25, 3], 0],
    [[25, 25, 2, 25, 25, 8], 90],
  ])('the overhang between %j is %d°', (positions, angle) => {
    const seeds = createPoints(positions);
    const layers = levels(50).map((level) => divideByFoam({ ...level, region: square }, seeds));
    expect(measureOverhang({ kind: 'cells', layers }, seeds, 45).steepest).toBeCloseTo(angle, 9);
  });
});

describe('lofting', () => {
  test('a steady stretch is one loft, whatever its number of layers', () => {
    const regions = range(100).map((level) => rectangle(0, 0, 10 + 0.1 * level, 10));
    const mesh = loftLayers(layersAt(levels(100), regions).layers, 1);
    expect(triangleCount(mesh)).toBeLessThanOrEqual(28);
    expect(meshVolume(mesh)).toBeCloseTo(0.2 * sum(regions, regionArea), 3);
  });

  test('the walls are closed, survive export, and slice back to the part less its cells', async () => {
    const { outputs, errors } = await evaluate(
      graphOf({
        part: ['solid.torus', { radius: 14, tubeRadius: 7, segments: 32 }],
        slice: ['region.slice', { layerHeight: 0.4 }, { mesh: 'part.mesh' }],
        seeds: ['voronoi.seeds', { count: 16 }, { shape: 'slice.layers' }],
        foam: ['voronoi.infill', { offset: 3 }, { layers: 'slice.layers', seeds: 'seeds.points' }],
        mesh: ['voronoi.mesh', {}, { cells: 'foam.cells' }],
      }),
    );
    const { cells, walls } = outputs('mesh');
    expect(errors).toEqual([]);
    expect(isClosed(cells)).toBe(true);

    const { mesh } = read(binaryStl(walls));
    expect(meshVolume(mesh) / meshVolume(walls)).toBeCloseTo(1, 3);
    const layer: CellLayer = outputs('foam').cells.layers[20];
    const [{ region }] = sliceMesh(mesh, [layer.z - 0.2], 0.001);
    const middles = wallsOf(layer).map((wall) => pointAlong(wall, 0.5));
    expect(middles.filter((point) => !isInside(point, edgesOf(region)))).toEqual([]);
    expect(regionArea(region) / regionArea(layer.region)).toBeLessThan(0.35);
  });
});

test('the nodes pick out cells and neighbors, and report walls, neighbors and a chart', async () => {
  const show = (values: Record<string, string | number>) =>
    ['voronoi.show', values, { cells: 'foam.cells' }] as const;
  const { outputs, errors, results } = await evaluate(
    graphOf({
      part: ['solid.box', { width: 30, depth: 30, height: 2 }],
      slice: ['region.slice', { layerHeight: 1 }, { mesh: 'part.mesh' }],
      seeds: ['voronoi.seeds', { count: 9, pattern: 'grid' }, { shape: 'slice.layers' }],
      foam: ['voronoi.infill', { offset: 0 }, { layers: 'slice.layers', seeds: 'seeds.points' }],
      walls: ['output.result', {}, { value: 'foam.walls' }],
      neighbors: ['output.result', {}, { value: 'foam.neighbors' }],
      chart: ['output.chart', { y: ['Area per cell'] }, { table: 'foam.density' }],
      cell: [...show({ show: 'cell', cell: 4 })],
      around: [...show({ show: 'neighbors', cell: 4 })],
      one: [...show({ show: 'neighbor', cell: 4, neighbor: 2 })],
      tree: [...show({ show: 'tree' })],
      none: [...show({ show: 'cell', cell: 40 })],
      section: ['region.section', {}, { mesh: 'part.mesh' }],
      pair: [
        'curve.points',
        {
          coordinates: [
            [-5, 0, 0],
            [5, 0, 0],
          ],
        },
      ],
      power: [
        'voronoi.power',
        { weights: [100, 0] },
        { region: 'section.region', points: 'pair.points' },
      ],
    }),
  );
  expect(errors).toEqual([expect.stringContaining('Cell 40 has no part in layer 1')]);
  expect([
    outputs('cell').regions.map(regionArea),
    outputs('around').ids,
    outputs('one').ids,
  ]).toEqual([[100], [1, 3, 5, 7], [5]]);
  expect([outputs('tree').curves.ends.length, results.get('walls').ends.length]).toEqual([8, 24]);
  expect([...results.get('neighbors').columns[3].values]).toEqual(Array(24).fill(10));
  expect([...outputs('chart').chart.columns[1].values]).toEqual([100, 100]);
  expect(outputs('power').regions.map(regionArea)).toEqual([600, 300]);
});
