import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { direction } from '../../src/base/math';
import { dotOf, totalOf } from '../../src/base/numbers';
import { BUILDS } from '../../src/geometry/grid/builds';
import {
  cellCenter,
  cellCount,
  indicesOf,
  nodeCounts,
  type Grid,
} from '../../src/geometry/grid/grid';
import { shrinkBuild } from '../../src/mechanics/build/shrinkage';
import { simulateHeat, simulateShrinkage } from '../../src/mechanics/build/simulate';
import { overhangsOf, SmoothShape, undersidesOf } from '../../src/mechanics/build/smooth-shape';
import { nodesAfter, Upright } from '../../src/mechanics/build/upright';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { EXACT } from '../../src/mechanics/solver/solver';
import { topologicalSensitivity } from '../../src/mechanics/topological';
import { gridOf, HOST, withWorkspace } from '../support/mechanics';

const METAL = isotropic({ ...MATERIALS.aluminum, modulus: 75_000, poisson: 0.34 });

function densityOf(
  grid: Grid,
  at: (x: number, y: number, z: number) => number | boolean,
): Float64Array {
  return new Float64Array(cellCount(grid)).map((_, cell) =>
    Math.min(Math.max(Number(at(...cellCenter(grid, cell))), 0), 1),
  );
}

function blurred(grid: Grid, density: Float64Array, width: number): Promise<SmoothShape> {
  return withWorkspace(async (workspace) => {
    const shape = new SmoothShape(workspace, grid, width);
    await shape.follow(density, EXACT);
    return shape;
  });
}

test('a blurred edge fades exponentially, and keeps its volume', async () => {
  const grid = gridOf([4, 80]);
  const density = densityOf(grid, (_, y) => y > 40);
  const { values } = await blurred(grid, density, 4);
  for (const depth of [0.5, 4.5, 8.5])
    expect(values[4 * (39.5 + depth)]).toBeCloseTo(1 - Math.exp(-depth / 4) / 2, 2);
  expect(totalOf(values)).toBeCloseTo(totalOf(density), 6);
});

test.each([0, 25, 60, 90, 180])(
  'a face at %d° from a ceiling has the overhang that its angle gives',
  async (angle) => {
    const [grid, { sine, cosine }] = [gridOf([160, 160]), direction(angle)];
    const shape = await blurred(
      grid,
      densityOf(grid, (x, y) => 0.5 + (y - 80) * cosine + (x - 80) * sine),
      5,
    );
    const band = densityOf(grid, (x, y) => Math.abs((x - 80) * cosine - (y - 80) * sine) < 10);
    const perLength = dotOf(overhangsOf(shape, 45, 0).penalties, band) / 20;
    expect(
      Math.abs(perLength - (angle < 90 ? (5 / 4) * Math.max(0.5 - sine * sine, 0) : 0)),
    ).toBeLessThan(0.05 * (5 / 8));
  },
);

test('in a solid the overhang is the same at every azimuth, and a steep face has none', () => {
  const penaltyOf = (angle: number, azimuth: number) => {
    const [tilt, turn] = [direction(angle), direction(azimuth)];
    const slopes = [tilt.sine * turn.cosine, tilt.sine * turn.sine, tilt.cosine].map((slope) =>
      Float64Array.of(slope),
    );
    return overhangsOf({ slopes }, 45, 0).penalties[0];
  };
  for (const azimuth of [0, 30, 45, 90]) {
    expect(penaltyOf(30, azimuth)).toBeCloseTo(0.25, 6);
    expect(penaltyOf(60, azimuth)).toBe(0);
  }
});

test('the topological derivative is that of a spherical void', () => {
  const material = isotropic({ ...MATERIALS.unit, poisson: 0.34 });
  const through = (first: number[], second = first) =>
    topologicalSensitivity(material, 3, Float64Array.from(first), Float64Array.from(second))[0];
  expect(through([1, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0])).toBeCloseTo(2.758, 3);
  expect(through([0, 0, 0, 1, 0, 0])).toBeCloseTo(0.69699, 4);
  expect(through([0.32, 0.32, 0.32, 0, 0, 0])).toBeCloseTo(2.97, 6);
});

async function shrinkSolid(
  grid: Grid,
  layers: number,
  isHeld: (indices: readonly number[], axis: number) => boolean,
) {
  const [{ stack }, ones, { dimensions }] = [
    new Upright(grid, 'up', layers),
    densityOf(grid, () => 1),
    grid,
  ];
  const held = range(dimensions * nodesAfter(stack, layers)).filter((unknown) =>
    isHeld(indicesOf(nodeCounts(grid), Math.floor(unknown / dimensions)), unknown % dimensions),
  );
  return shrinkBuild(
    {
      stack,
      material: METAL,
      shares: ones,
      weights: ones,
      accuracy: EXACT,
      shrinkage: 0.0025,
      held: Uint32Array.from(held),
    },
    HOST,
  );
}

test('in a block between rollers, every layer sinks alike and has the same stress', async () => {
  const { steps, stresses } = await shrinkSolid(
    gridOf([2, 2, 5]),
    5,
    (indices, axis) => indices[axis] === 0 || (axis < 2 && indices[axis] === 2),
  );
  for (const stress of stresses.subarray(0, 40)) expect(stress).toBeCloseTo(284.09, 2);
  for (const step of steps)
    expect([1000 * (step.at(-1) ?? 0), step.at(-28) ?? 1]).toEqual([
      expect.closeTo(-2.576, 3),
      expect.closeTo(0, 9),
    ]);
});

test.each([
  [2, 0.75],
  [10, 2.1134],
  [1, 0],
])('a free strip of %d layers has a curvature of %d', async (layers, curvature) => {
  const { steps } = await shrinkSolid(
    gridOf([240, 4 * layers], [0.25, 0.25, 1]),
    layers,
    ([column, row], axis) => row === 0 && (column === 120 || (column === 121 && axis === 1)),
  );
  const riseAt = (column: number) => totalOf(steps.map((step) => step[2 * column + 1]));
  const found = (riseAt(100) - 2 * riseAt(120) + riseAt(140)) / 25 / 0.0025;
  expect(Math.abs(found - curvature)).toBeLessThan(0.03 * curvature + 1e-4);
});

test('the heat goes by the area that faces down, so a column has none', async () => {
  const grid = gridOf([30, 60], [0.5, 0.5, 2]);
  const areaOf = async (density: Float64Array) =>
    totalOf(undersidesOf(await blurred(grid, density, 1.5), density));
  expect((await areaOf(densityOf(grid, (_, y) => y > 15))) / (15 * 2)).toBeCloseTo(1, 1);
  expect(await areaOf(densityOf(grid, (x) => x > 5 && x < 10))).toBe(0);
});

test('a drip runs over ten times as hot as a tip that is propped up, unless all is one layer', async () => {
  const grid = gridOf([60, 40]);
  const peakOf = async (isPropped: boolean, layers: number) => {
    const values = densityOf(
      grid,
      (x, y) =>
        Math.abs(x - 30) < y - 15 || Math.abs(x - 30) > 22 || (isPropped && Math.abs(x - 30) < 2),
    );
    return (
      await simulateHeat(
        { part: { grid, values }, material: METAL, build: 'up', layers },
        { flux: 1, width: 1.5 },
        HOST,
      )
    ).peak;
  };
  expect((await peakOf(false, 40)) / (await peakOf(true, 40))).toBeGreaterThan(10);
  expect((await peakOf(false, 1)) / (await peakOf(true, 1))).toBeLessThan(3);
});

test.each(BUILDS)('a part that is built %s warps as its turned twin does', async (build) => {
  const grid = gridOf([6, 6, 6]);
  const upright = densityOf(grid, (x, y, z) => y < 4 && (x < 2 || z > 3));
  const turned = new Upright(grid, build, 3).layDown(upright);
  const [twin, own] = await Promise.all([
    simulateShrinkage(
      { part: { grid, values: upright }, material: METAL, build: 'up', layers: 3 },
      0.0025,
      HOST,
    ),
    simulateShrinkage(
      { part: { grid, values: turned }, material: METAL, build, layers: 3 },
      0.0025,
      HOST,
    ),
  ]);
  const axis = { up: 2, down: 2, left: 0, right: 0, back: 1, front: 1 }[build];
  const { moves, births } = own.distortion.playback;
  expect([own.peakMove, own.peakStress]).toEqual([
    expect.closeTo(twin.peakMove, 7),
    expect.closeTo(twin.peakStress, 2),
  ]);
  expect(births[0]).toBe(['up', 'right', 'back'].includes(build) ? 1 : 3);
  expect(Math.max(...moves[2].filter((_, at) => at % 3 === axis).map(Math.abs))).toBeCloseTo(
    Math.max(...twin.distortion.playback.moves[2].filter((_, at) => at % 3 === 2).map(Math.abs)),
    6,
  );
});
