import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import { createFile } from '../../src/formats/file';
import { readNurbs } from '../../src/formats/nurbs';
import { encodeText } from '../../src/formats/text';
import { controlCounts, PatchCursor } from '../../src/geometry/nurbs/patch';
import { refinePatch } from '../../src/geometry/nurbs/refine';
import { PATCH_SHAPES, patchOf } from '../../src/geometry/nurbs/shapes';
import { isotropic, MATERIALS, stiffnessIn } from '../../src/mechanics/material';
import { elasticity } from '../../src/mechanics/physics';
import { Integrator } from '../../src/mechanics/spline/integrator';
import { SplineSpace } from '../../src/mechanics/spline/space';
import { SplineSystem } from '../../src/mechanics/spline/system';
import { withWorkspace } from '../support/mechanics';
import { ANNULUS_FILE, splineProblem } from '../support/papers/space-time';
import { chainOf, runStudy, stiffest } from '../support/studies';

const shapeOf = (shape: (typeof PATCH_SHAPES)[number]) =>
  patchOf(shape, [1, 1, 1], shape === 'l-shape' ? 0.4 : 0.5);

test.each(PATCH_SHAPES)('refining the %s keeps its shape, and its functions sum to 1', (shape) => {
  const [coarse, random] = [new PatchCursor(shapeOf(shape)), createRandom(3)];
  for (const degree of [2, 3, 4]) {
    const fine = new PatchCursor(refinePatch(shapeOf(shape), degree, [9, 5, 3]));
    for (const at of [[0, 0, 0], [1, 1, 1], ...range(20).map(() => range(3).map(random))]) {
      expect([...fine.moveTo(at).position]).toEqual(
        [...coarse.moveTo(at).position].map((value) => expect.closeTo(value, 12)),
      );
      expect(totalOf(fine.values)).toBeCloseTo(1, 13);
    }
  }
});

test("the annulus and the L have their exact radii and areas, and the paper's counts", () => {
  const [annulus, ell] = [
    refinePatch(shapeOf('quarter-annulus'), 3, [79, 39]),
    refinePatch(shapeOf('l-shape'), 2, [80, 39]),
  ];
  expect([annulus, ell].map(controlCounts)).toEqual([
    [82, 42, 1],
    [83, 41, 1],
  ]);
  expect(Math.hypot(...new PatchCursor(annulus).moveTo([0.37, 0]).position)).toBeCloseTo(0.5, 12);
  expect(totalOf(new SplineSpace({ patch: annulus }).volumes)).toBeCloseTo((3 * Math.PI) / 16, 10);
  expect(totalOf(new SplineSpace({ patch: ell }).volumes)).toBeCloseTo(0.64, 10);
});

test.each(['l-shape', 'box'] as const)('the %s passes the patch test', (shape) =>
  withWorkspace(async (workspace) => {
    const patch = refinePatch(shapeOf(shape), 2, [6, 3, 2]);
    const space = new SplineSpace({ patch });
    const [{ dimensions, controlCount }, integrator] = [space, new Integrator(workspace, space)];
    const material = stiffnessIn(isotropic(MATERIALS.unit), dimensions);
    // A unit stress along X, on rollers that take no force but for X at x = 0.
    const held = range(dimensions * controlCount).filter(
      (unknown) =>
        Math.abs(patch.points[3 * (unknown % controlCount) + Math.floor(unknown / controlCount)]) <
        1e-12,
    );
    const system = new SplineSystem(integrator, {
      physics: elasticity(dimensions),
      material,
      held: Uint32Array.from(held),
    });
    const loads = new Float64Array(dimensions * controlCount);
    loads.set(integrator.spread(space.volumes, 0));
    system.factor(space.volumes);
    system.solve(loads).forEach((move, unknown) => {
      const axis = Math.floor(unknown / controlCount);
      expect(move).toBeCloseTo(
        (axis === 0 ? 1 : -0.3) * patch.points[3 * (unknown % controlCount) + axis],
        9,
      );
    });
  }),
);

test.each([
  [{}, 47.776],
  [{ degree: 1, elements: [80, 40, 1] }, 45.734],
])('the solid cantilever with %j has a compliance of %d', async (refinement, compliance) => {
  const { objective } = await runStudy(
    stiffest(
      { ...splineProblem('cantilever', refinement), ...chainOf([], { start: 1 }) },
      { iterations: 0 },
    ),
  );
  expect(objective).toBeCloseTo(compliance, 3);
});

const read = (text: string) => readNurbs(createFile('ring.txt', encodeText(text)), 2);

test('a patch is read from a file', () => {
  expect(
    totalOf(new SplineSpace({ patch: refinePatch(read(ANNULUS_FILE), 2, [20, 2]) }).volumes),
  ).toBeCloseTo(2 * 75 * Math.PI, 5);
});

test.each([
  ['2 2 1', '2 3 1', 'curved surface'],
  ['2 2 1', '2 2 3', 'several patches'],
  ['0 0 0 1 1 1', '0 0 1 0 1 1', 'knots that do not rise'],
  ['2 1\n', '9 1\n', 'a degree from 1 to 4'],
  ['3 2\n', '90000 90000\n', 'over 100000 control points'],
])('with %j changed to %j, it is refused', (right, wrong, message) => {
  expect(() => read(ANNULUS_FILE.replace(`\n${right}`, `\n${wrong}`))).toThrow(message);
});
