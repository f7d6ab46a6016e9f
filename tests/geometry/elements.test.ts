import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import {
  elementsBox,
  elementsOfDensity,
  skinOf,
  standElements,
  type Elements,
} from '../../src/geometry/elements/elements';
import { cutElements } from '../../src/geometry/elements/slice';
import {
  gaussianGradients,
  gridBuildAngles,
  maskGradient,
  MASKS,
} from '../../src/geometry/grid/build-angles';
import { poseOfBuild } from '../../src/geometry/landscape';
import { Mark, meshVolume, triangleArea } from '../../src/geometry/mesh/mesh';
import { regionArea, ringArea } from '../../src/geometry/plane/region';
import { markByAngle, markByDelay } from '../../src/optimize/overhang/element-marks';
import { densityOn } from '../support/densities';
import { CUBE_CUTS, cubesAt, placesIn } from '../support/elements';
import { gridOf, withWorkspace } from '../support/mechanics';

const CUTS = Object.keys(CUBE_CUTS) as (keyof typeof CUBE_CUTS)[];
const areasAt = (elements: Elements, height: number) =>
  cutElements(elements, height)
    .loops.map(ringArea)
    .toSorted((first, second) => second - first);

describe('slicing', () => {
  test('a layer of n × n cubes gives 4n² segments, 4n that are not shared, and one loop', () => {
    const { segments, outline, loops } = cutElements(cubesAt(placesIn([5, 5, 1])), 0.5);
    expect([segments().length / 6, outline().length / 6, loops.length]).toEqual([100, 20, 1]);
  });

  test.each(CUTS)(
    'a cube as %s gives a square, also through its nodes, and a hexagon across its diagonal',
    (cut) => {
      const cube = cubesAt([[0, 0, 0]], () => cut);
      expect([0, 0.3, 0.5, 1].map((height) => areasAt(cube, height))).toEqual([
        [1],
        [expect.closeTo(1, 12)],
        [1],
        [],
      ]);
      expect(
        areasAt(standElements(cube, poseOfBuild([1, 1, 1]), [0, 0]), Math.sqrt(3) / 2),
      ).toEqual([expect.closeTo(1.299, 3)]);
    },
  );

  test.each(CUTS)(
    '%s that touch along an edge stay apart, and an island in a hole is solid',
    (cut) => {
      const board = cubesAt(
        placesIn([4, 4, 2], (x, y) => (x + y) % 2 === 0),
        () => cut,
      );
      for (const height of [0.5, 1])
        expect(areasAt(board, height)).toEqual(range(8).map(() => expect.closeTo(1, 12)));
      const moat = cubesAt(
        placesIn([5, 5, 1], (x, y) => Math.max(Math.abs(x - 2), Math.abs(y - 2)) !== 1),
        () => cut,
      );
      expect(areasAt(moat, 0)).toEqual([25, 1, -9]);
      expect(regionArea(cutElements(moat, 0.5).region)).toBeCloseTo(17, 6);
    },
  );

  test('the layers of a mesh of all four kinds, whose faces do not match, add up to its volume in any pose', () => {
    const places = placesIn([4, 3, 3], (x, y, z) => (x + 2 * y + z) % 5 > 0);
    const turned = standElements(
      cubesAt(places, (cube) => CUTS[cube % 4]),
      [31, -17, 8],
      [0, 0],
    );
    const step = elementsBox(turned).max[2] / 150;
    expect(
      sum(
        range(150),
        (layer) => step * regionArea(cutElements(turned, (layer + 0.5) * step).region),
      ) / places.length,
    ).toBeCloseTo(1, 3);
  });

  test('a plate becomes hexahedra of its volume', () => {
    expect(
      meshVolume(
        skinOf(
          elementsOfDensity(
            densityOn(gridOf([6, 4]), (x, y) => x > y),
            0.5,
          ),
        ),
      ),
    ).toBeCloseTo(14, 12);
  });
});

describe('build angles', () => {
  test.each(MASKS)(
    'the %s mask gives the slope of a linear field, and 90° under a ceiling',
    (mask) => {
      const { grid, values } = densityOn(gridOf([5, 5, 5]), (x, y, z) => 2 * x - y + 0.5 * z);
      expect(maskGradient(grid, values, 62, mask)).toEqual(
        [2, -1, 0.5].map((slope) => expect.closeTo(slope, 12)),
      );
      const slab = densityOn(grid, (_x, _y, z) => z > 1);
      const angles = gridBuildAngles(slab, slab.values, [0, 0, 1], mask);
      expect([angles.values[62], angles.values[112], angles.inside[87]]).toEqual([90, -90, 0]);
    },
  );

  test('a constant has no gradient inside an uneven mesh, and one along the normal at its skin', () => {
    const places = placesIn([7, 7, 7]);
    const mixed = cubesAt(places, (cube) =>
      (places[cube][0] + places[cube][1]) % 2 ? 'pyramids' : 'hexahedron',
    );
    const gradientOf = gaussianGradients(mixed, new Uint8Array(mixed.ends.length).fill(1), 2.5);
    const firstOf = (cube: number) =>
      sum(range(cube), (other) => ((places[other][0] + places[other][1]) % 2 ? 6 : 1));
    expect(gradientOf(firstOf(171))).toEqual([0, 0, 0]);
    expect(gradientOf(firstOf(24)).map((part) => Math.sign(Math.round(1e9 * part)) + 0)).toEqual([
      0, 0, 1,
    ]);
  });

  test('the underside of a ledge is marked, by its slope and by a front', async () => {
    const ledge = cubesAt(
      placesIn([7, 3, 5], (x, _, z) => x < 2 || z > 2),
      () => 'tetrahedra',
    );
    const marked = [
      markByAngle(ledge, [0, 0, 1], 45, 2),
      await withWorkspace((workspace) => markByDelay(ledge, [0, 0, 1], 45, 0.5, workspace)),
    ];
    for (const mesh of marked) {
      const bad = range(mesh.triangles.length / 3).filter(
        (triangle) => mesh.marks?.[triangle] === Mark.bad,
      );
      expect(sum(bad, (triangle) => triangleArea(mesh, triangle))).toBeGreaterThan(5);
      expect(
        bad.every((triangle) => mesh.positions[3 * mesh.triangles[3 * triangle] + 2] >= 2),
      ).toBe(true);
    }
  });
});
