import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import type { Picture } from '../../src/base/picture';
import { createRandom } from '../../src/base/random';
import { createPoints } from '../../src/geometry/curves';
import { blobSampler, blobValue } from '../../src/geometry/field/blob-field';
import { createField, samplerOf, slopeOf, type Field } from '../../src/geometry/field/field';
import { contourAt, sampleWithin } from '../../src/geometry/field/level-set';
import {
  fitSpline,
  gridAround,
  samplePlaces,
  splineSampler,
} from '../../src/geometry/field/spline-field';
import { createLayers, type Layers } from '../../src/geometry/layers/layers';
import { coneMesh, sphereMesh } from '../../src/geometry/mesh/primitives';
import { regionArea } from '../../src/geometry/plane/region';
import { createVector } from '../../src/graph/values';
import { sizePores } from '../../src/interior/pores';
import { lastPoint, measureBeads, type Paths, type Toolpath } from '../../src/toolpath/moves';
import { NINE_HOLES, randomSlice } from '../support/holed-slices';
import { rectangle, shiftRegion } from '../support/plane';
import { BALL, measureFill, porousLayers } from '../support/porous';
import { write } from '../support/program';
import { runWith } from '../support/run-node';

describe('the spline field', () => {
  test('gives back a cubic exactly', () => {
    const cubic = (x: number, y: number, z: number) => x ** 3 - 2 * x * y * y + y * z ** 3 + 4;
    const grid = gridAround({ min: [0, -1, 2], max: [3, 1, 3] }, 5);
    const [columns, rows, planes] = range(3).map((axis) => samplePlaces(grid, axis));
    const values = planes.flatMap((z) => rows.flatMap((y) => columns.map((x) => cubic(x, y, z))));
    expect(splineSampler(fitSpline(grid, Float64Array.from(values)))(1.234, 0.3, 2.9)).toBeCloseTo(
      cubic(1.234, 0.3, 2.9),
      8,
    );
  });

  test('fits a sphere, is positive far away, and keeps to its slope', async () => {
    const { results } = await runWith('field.spline', { mesh: sphereMesh(10, 96) }, { cells: 12 });
    const field = results.field as Field;
    const [sample, random] = [samplerOf(field), createRandom(1)];
    expect(results.error).toBeLessThan(0.01);
    expect([sample(7, 0, 10), sample(0, 0, 21)]).toEqual([
      expect.closeTo(-3, 1),
      expect.closeTo(1, 1),
    ]);
    expect(sample(500, 0, 0)).toBeGreaterThan(400);
    const slopes = range(2000).map(() => {
      const [x, y, z] = range(3).map(() => 50 * random() - 20);
      return Math.abs(sample(x + 0.1, y + 0.2, z + 0.2) - sample(x, y, z)) / 0.3;
    });
    expect(Math.max(...slopes)).toBeLessThan(slopeOf(field));
  });

  test('comes closer with more cells', async () => {
    const [coarse, fine] = await Promise.all(
      [6, 18].map((cells) => runWith('field.spline', { mesh: coneMesh(8, 4, 12, 32) }, { cells })),
    );
    expect(fine.results.error).toBeLessThan(Number(coarse.results.error) / 2);
  });
});

describe('pores', () => {
  const ball = createField({ is: 'block', center: [0, 0, 25], half: [0, 0, 0], rounding: 25 });
  const lone = async (values: Record<string, number>) => {
    const { results } = await runWith(
      'field.pores',
      { shape: ball, seeds: createPoints([0, 0, 25]) },
      { least: 1, stretch: 0, size: 0.4, ...values },
    );
    return results.field as Field;
  };

  test.each([
    [0.25, 0.59175],
    [0.5, 0.42265],
  ])('at a threshold of %f a lone one has %f of its reach', async (threshold, share) => {
    const field = await lone({ threshold });
    expect(samplerOf(field)(0, 0, 25)).toBeGreaterThan(0);
    const { points } = contourAt(25, sampleWithin(field, undefined, 1));
    const radii = range(points.length / 2).map((point) =>
      Math.hypot(points[2 * point], points[2 * point + 1]),
    );
    expect(radii.filter((radius) => radius < 20).length).toBeGreaterThan(12);
    for (const radius of radii) expect(radius).toBeCloseTo(radius < 20 ? 10 * share : 25, 2);
  });

  test('a blob is 2/3 at a third of its reach, from both sides', () => {
    expect([-1e-9, 1e-9].map((off) => blobValue(1 / 9 + off))).toEqual([
      expect.closeTo(2 / 3, 6),
      expect.closeTo(2 / 3, 6),
    ]);
  });

  test('the grid of blobs gives their plain sum, and each is sized by its Voronoi cell', () => {
    const random = createRandom(2);
    const seeds = Float64Array.from(range(180), () => 30 * random());
    const blobs = sizePores(seeds, {
      shape: () => -100,
      size: () => 3,
      least: 1,
      stretch: 0,
      seed: 1,
    });
    const apart = (x: number, y: number, z: number, seed: number) =>
      Math.hypot(x - seeds[3 * seed], y - seeds[3 * seed + 1], z - seeds[3 * seed + 2]);
    const reaches = range(60).map(
      (seed) =>
        1.5 *
        Math.min(
          ...range(60).map(
            (other) =>
              apart(seeds[3 * seed], seeds[3 * seed + 1], seeds[3 * seed + 2], other) || Infinity,
          ),
        ),
    );
    const sample = blobSampler(blobs);
    for (const [x, y, z] of range(300).map(() => range(3).map(() => 40 * random() - 5)))
      expect(sample(x, y, z)).toBeCloseTo(
        sum(range(60), (seed) => blobValue((apart(x, y, z, seed) / reaches[seed]) ** 2)),
        9,
      );
  });

  test('a field grades them', async () => {
    const size = createField({ is: 'projection', axis: [0, 0, 0.04] });
    const { results } = await runWith(
      'field.pores',
      { shape: ball, seeds: createPoints([0, 0, 15, 0, 0, 35]), size },
      { least: 1, stretch: 0 },
    );
    const sampled = sampleWithin(results.field as Field, undefined, 0.25);
    const radii = [15, 35].map((z) => Math.sqrt(525 - regionArea(contourAt(z, sampled)) / Math.PI));
    expect(radii).toEqual([0.6, 1.4].map((scale) => expect.closeTo(5.9175 * scale, 1)));
  });

  test('seeds outside the shape get a warning', async () => {
    const { warnings } = await runWith('field.pores', {
      shape: ball,
      seeds: createPoints([90, 0, 0]),
    });
    expect(warnings).toEqual([expect.stringContaining('No pore was made from 1 seed')]);
  });

  test('a porous sphere has fewer sharp turns in routed spirals than in a zigzag', async () => {
    const layers = await porousLayers(BALL, 400, 10);
    const [zigzag, routed] = (['zigzag', 'routed'] as const).map((fill) =>
      measureFill(fill, layers),
    );
    expect(routed.sharpTurns).toBeLessThan(Math.min(zigzag.sharpTurns, 6));
    expect(routed.strokes).toBe(layers.length);
  }, 60_000);
});

describe('the nodes', () => {
  test('each layer of connected spirals begins where the last ended, so nothing retracts', async () => {
    const slice = randomSlice(5, 2, 1);
    const layers = createLayers(
      range(60).map((level) => ({
        region: shiftRegion(slice, 100 + 0.05 * (level >> 1), 100),
        z: (level + 1) / 5,
        height: 0.2,
      })),
    );
    const { results } = await runWith('continuous.connected', { layers });
    expect(results.strokes).toBe(60);
    const linked = await runWith('toolpath.link', {
      paths: results.paths as Paths,
      outline: layers,
    });
    const toolpath = linked.results.toolpath as Toolpath;
    toolpath.layers.slice(1).forEach(({ moves, z }, below) => {
      const [x, y] = lastPoint(toolpath.layers[below].moves);
      expect(Math.hypot(moves.points[0] - x, moves.points[1] - y)).toBeLessThan(0.3);
      expect(new Set(moves.points.filter((_, at) => at % 3 === 2))).toEqual(new Set([z]));
      expect(measureBeads(moves).area / regionArea(slice)).toBeCloseTo(1, 1);
    });
    const isRetraction = (command: string) => command.startsWith('G1 E-');
    const alone = write({ ...toolpath, layers: toolpath.layers.slice(0, 1) });
    expect(write(toolpath).commands.filter(isRetraction)).toEqual(
      alone.commands.filter(isRetraction),
    );
  });

  test('the stages, one by one, give the path of Routed Spirals', async () => {
    const cut = await runWith('continuous.cut', { region: NINE_HOLES });
    expect(cut.results.count).toBe(12);
    const route = await runWith('continuous.route', { partition: cut.results.partition as never });
    const merge = await runWith('continuous.merge', {
      partition: route.results.partition as never,
    });
    const fermat = await runWith('continuous.fermat', {
      partition: merge.results.partition as never,
    });
    const relax = await runWith('continuous.relax', {
      paths: fermat.results.paths as Paths,
      shape: NINE_HOLES,
    });
    const layers: Layers = createLayers([{ region: NINE_HOLES, z: 0.2, height: 0.2 }]);
    const whole = await runWith('continuous.routed', { layers });
    expect(relax.results.paths).toEqual(whole.results.paths);
  });

  test('Fermat Fill takes a region, and Path Metrics maps what it leaves bare', async () => {
    const { results } = await runWith('continuous.fermat', {
      partition: rectangle(0, 0, 20, 10),
      entry: createVector([0, 5, 0]),
      exit: createVector([20, 5, 0]),
    });
    const metrics = await runWith('output.metrics', {
      paths: results.paths as Paths,
      shape: rectangle(0, 0, 40, 10),
    });
    expect(metrics.results).toMatchObject({
      strokes: 1,
      underFill: expect.closeTo(52, -0.7),
      material: expect.closeTo(40, -0.7),
    });
    const { pixels, width, height } = metrics.results.map as Picture;
    const [red, , blue] = pixels.subarray(4 * ((height >> 1) * width + Math.floor(0.8 * width)));
    expect(blue).toBeGreaterThan(2 * red);
  });

  test('a layer with too many beads is refused', async () => {
    const layers = createLayers([{ region: rectangle(0, 0, 300, 300), z: 0.2, height: 0.2 }]);
    await expect(runWith('continuous.connected', { layers }, { lineWidth: 0.05 })).rejects.toThrow(
      'Raise Line Width',
    );
  });
});
