import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { byAxis, type Triple } from '../../src/geometry/box';
import { momentsOf, PrincipalAxes, VOIGT } from '../../src/geometry/grid/tensors';
import { axisChooser, energyAlong, nearestAlong } from '../../src/mechanics/fiber-axes';
import { FiberLaw } from '../../src/mechanics/fiber-law';
import {
  derivedShear,
  FIBER_MATERIALS,
  fiberMaterial,
  suitsPrincipalAxes,
} from '../../src/mechanics/fiber-material';
import { homogenize } from '../../src/mechanics/homogenize';
import {
  invertSymmetric,
  isotropic,
  MATERIALS,
  stiffnessIn,
  turnAboutZ,
  turnMaterial,
  type Material,
} from '../../src/mechanics/material';
import { failureIndices } from '../../src/mechanics/stress';
import { firmness } from '../../src/optimize/fibers/direction-tensor';
import { homogenizeInfill } from '../../src/toolpath/fibers/infill-stiffness';
import { atAngle, gridOf, relativeError, withWorkspace } from '../support/mechanics';

const [BEAD, CARBON, RASTER, UD] = (
  ['short-carbon', 'continuous-carbon', 'beads', 'unidirectional'] as const
).map((name) => fiberMaterial(FIBER_MATERIALS[name]));
const near = (values: readonly number[], digits: number) =>
  values.map((value) => expect.closeTo(value, digits));

function stiffnessAlong(material: Material, dimensions: 2 | 3, along: Triple): Float64Array {
  const [law, size] = [new FiberLaw(material, dimensions), VOIGT[dimensions].length];
  const [values, matrix] = [
    law.stiffness(momentsOf(Float64Array.from(along), dimensions)),
    new Float64Array(size * size),
  ];
  law.entries.forEach(
    ([row, column], entry) =>
      (matrix[row * size + column] = matrix[column * size + row] = values[entry][0]),
  );
  return matrix;
}

const modulusOf = (matrix: Float64Array, size: number, axis = 0) =>
  1 / invertSymmetric(matrix, size)[axis * (size + 1)];

/** All 81 terms of the fourth-order tensor. */
function turnedByHand({ stiffness }: Material, frame: Triple[]): number[] {
  const partOf = (first: number, second: number) =>
    VOIGT[3].findIndex(
      ([low, high]) => low === Math.min(first, second) && high === Math.max(first, second),
    );
  return VOIGT[3].flatMap(([a, b]) =>
    VOIGT[3].map(([c, d]) =>
      sum(range(81), (term) => {
        const [i, j, k, l] = [1, 3, 9, 27].map((stride) => Math.floor(term / stride) % 3);
        return (
          frame[i][a] *
          frame[j][b] *
          frame[k][c] *
          frame[l][d] *
          stiffness[6 * partOf(i, j) + partOf(k, l)]
        );
      }),
    ),
  );
}

test('the presets have the stiffnesses that their moduli give', () => {
  expect([0, 7, 1, 8, 21, 35].map((at) => BEAD.stiffness[at] / 1000)).toEqual(
    near([10.6541, 5.8636, 3.9454, 3.5302, 1.1667, 1.39], 4),
  );
  expect([0, 4, 1].map((at) => stiffnessIn(CARBON, 2)[at])).toEqual(
    near([138_714.8, 9053.18, 2715.95], 1),
  );
  expect([0, 1, 4, 8].map((at) => stiffnessIn(RASTER, 2)[at])).toEqual(
    near([2083.33, 208.33, 520.83, 350], 1),
  );
  expect(() => fiberMaterial({ ...FIBER_MATERIALS.bulk, poisson: 0.9 })).toThrow(
    /No material has these figures/,
  );
});

test('the law for any direction is the turned tensor, whichever the other axes and the sign', () => {
  const [random, principal] = [createRandom(1), new PrincipalAxes(3)];
  for (let round = 0; round < 5; round++) {
    principal.find(new Float64Array(6).map(random), 0);
    const frame = range(3).map((number) => principal.axis(number));
    const right = turnedByHand(BEAD, frame);
    for (const matrix of [
      turnMaterial(BEAD, frame).stiffness,
      stiffnessAlong(BEAD, 3, frame[0]),
      stiffnessAlong(
        BEAD,
        3,
        byAxis((axis) => -frame[0][axis]),
      ),
    ])
      expect(relativeError(matrix, right)).toBeLessThan(1e-12);
  }
  expect(
    relativeError(stiffnessAlong(UD, 2, atAngle(25)), stiffnessIn(turnAboutZ(UD, 25), 2)),
  ).toBeLessThan(1e-12);
  expect(() => new FiberLaw(turnAboutZ(UD, 25), 3)).toThrow(/the same all around X/);
});

test('a free bar has the published modulus at each angle', () => {
  const beads = [0, 45, 90].map((angle) => stiffnessAlong(BEAD, 3, atAngle(angle)));
  expect(beads.flatMap((matrix) => [modulusOf(matrix, 6), modulusOf(matrix, 6, 2)])).toEqual(
    near([7340, 3430, 3873.1, 3430, 3430, 3430], 0),
  );
  const raster = stiffnessAlong(RASTER, 2, atAngle(45));
  expect([raster[0], raster[2], modulusOf(raster, 3)]).toEqual(near([1105.21, 390.625, 806.92], 1));
});

test('with the derived shear modulus, a bar yields by 1 + 9 sin² of its angle', () => {
  const figures = { ...FIBER_MATERIALS.beads, along: 1, across: 0.1, poisson: 0.3 };
  const material = fiberMaterial({ ...figures, shear: derivedShear(figures) });
  expect([...[0, 4, 1, 8].map((at) => stiffnessIn(material, 2)[at]), firmness(0.25)]).toEqual(
    near([1.00908, 0.10091, 0.03027, 0.086207, 0.103516], 5),
  );
  for (const angle of [10, 45, 70])
    expect(1 / modulusOf(stiffnessAlong(material, 2, atAngle(angle)), 3)).toBeCloseTo(
      1 + 9 * atAngle(angle)[1] ** 2,
      10,
    );
});

test('fibers take the principal axis of least energy, which may have the smallest stress', () => {
  const principal = new PrincipalAxes(3).find(Float64Array.of(1, 0.9, -0.8, 0, 0, 0), 0);
  expect(range(3).map((number) => 1000 * energyAlong(UD)(principal, number))).toEqual(
    near([0.2192, 0.243, 0.1155], 4),
  );
  expect(principal.axis(axisChooser('stiffest', UD)(principal))).toEqual([0, 0, 1]);
  expect(
    nearestAlong(principal.find(Float64Array.of(1, 1, 0, 0, 0, 0), 0), 0, [0.48, 0.64, 0.6]),
  ).toEqual(near([0.6, 0.8, 0], 12));
  expect(
    [UD, fiberMaterial({ ...FIBER_MATERIALS.unidirectional, shear: 20_000 })].map(
      suitsPrincipalAxes,
    ),
  ).toEqual([true, false]);
});

describe('the failure index', () => {
  const indexOf = (stresses: number[], along = atAngle(0), { strengths } = CARBON) => {
    const dimensions = stresses.length === 3 ? 2 : 3;
    return failureIndices(
      strengths,
      dimensions,
      Float64Array.from(stresses),
      momentsOf(Float64Array.from(along), dimensions),
    ).indices[0];
  };

  test('is 1 at each strength, and grows as the load does', () => {
    const stresses = [
      [1950, 0, 0],
      [-1500, 0, 0],
      [0, 50, 0],
      [0, -200, 0],
      [0, 0, 80],
      [500, 20, 30],
      [1000, 40, 60],
      [0, 0, 0],
      [500, 20, 0, 0, 0, 30],
    ];
    expect(stresses.map((stress) => indexOf(stress))).toEqual(
      near([1, 1, 1, 1, 1, 0.58065, 1.1613, 0, 0.58065], 4),
    );
    expect([25, -25].map((stress) => indexOf([stress, 0, 0], atAngle(90)))).toEqual(
      near([0.5, 0.125], 10),
    );
  });

  test("of an isotropic material is von Mises's stress over the strength", () => {
    const vonMises = Math.sqrt(
      ((10 - 4) ** 2 + (4 + 7) ** 2 + (10 + 7) ** 2) / 2 + 3 * (1 + 4 + 9),
    );
    expect(indexOf([10, 4, -7, 1, 2, 3], [0.6, 0, 0.8], isotropic(MATERIALS.pla))).toBeCloseTo(
      vonMises / 50,
      12,
    );
  });
});

describe('a periodic cell', () => {
  const grid = gridOf([7, 6], [1, 0.6, 1]);
  const stiffnessOf = (angleAt: (column: number, row: number) => number) => {
    const directions = Float64Array.from(
      range(42).flatMap((cell) => atAngle(angleAt(cell % 7, Math.floor(cell / 7)))),
    );
    return withWorkspace((workspace) =>
      homogenize(workspace, grid, new FiberLaw(RASTER, 2).stiffness(momentsOf(directions, 2))),
    );
  };
  const infill = (pattern: 'lines' | 'honeycomb', fill: number, solid = RASTER) =>
    withWorkspace((workspace) => homogenizeInfill(workspace, { pattern, fill }, solid));

  test('that is solid gives its material back, and its mirror image flips the couplings to shear', async () => {
    expect(
      relativeError(await stiffnessOf(() => 30), stiffnessAlong(RASTER, 2, atAngle(30))),
    ).toBeLessThan(1e-10);
    const [own, mirrored] = [
      await stiffnessOf((column, row) => 9 * column + 4 * row * row),
      await stiffnessOf((column, row) => -9 * (6 - column) - 4 * row * row),
    ];
    expect(Math.abs(own[2])).toBeGreaterThan(10);
    expect(
      relativeError(
        mirrored,
        own.map((entry, at) => ([2, 5, 6, 7].includes(at) ? -entry : entry)),
      ),
    ).toBeLessThan(1e-10);
  });

  test('of stripes has their share of the modulus along them, and next to none across', async () => {
    const stripes = await infill('lines', 0.4);
    expect([
      modulusOf(stripes.stiffness, 6),
      modulusOf(stripes.stiffness, 6, 1),
      1000 * (stripes.density / RASTER.density),
    ]).toEqual(near([800, 0, 400], 0));
  });

  test('of honeycomb gives about as much as its walls bend', async () => {
    const pla = isotropic(MATERIALS.pla);
    const comb = await infill('honeycomb', 0.3, pla);
    // Gibson and Ashby's formula for slanted walls of one bead, whose length follows from the fill.
    const bending = (4 / Math.sqrt(3)) * (Math.sqrt(3) / 2 / (4 / 3 / 0.3 - 1)) ** 3;
    expect(modulusOf(comb.stiffness, 6, 1) / 3500 / bending).toBeGreaterThan(0.6);
    expect(modulusOf(comb.stiffness, 6, 1) / 3500 / bending).toBeLessThan(1.6);
    expect(comb.density / pla.density).toBeCloseTo(0.3, 1);
  });
});
