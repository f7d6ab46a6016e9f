import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import { createLayers, downToBed } from '../../src/geometry/layers/layers';
import { describeGaps, levelsThrough, middleOf, sliceMesh } from '../../src/geometry/layers/slice';
import { flipMesh, joinMeshes, meshBox, meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { coneMesh, torusMesh } from '../../src/geometry/mesh/primitives';
import { EMPTY_REGION, regionArea, ringArea, ringsOf } from '../../src/geometry/plane/region';
import { inSequence, rotation, transformMesh, translation } from '../../src/geometry/transform';
import { binaryStl, block, cube, facets, read, soup } from '../support/meshes';
import { between } from '../support/plane';

/** Through a file, so that repair has its say as it does for a user. */
function ringAreasAt(mesh: Mesh, z: number): number[] {
  const [{ region }] = sliceMesh(read(binaryStl(mesh)).mesh, [z], 0.01);
  return ringsOf(region)
    .map(ringArea)
    .toSorted((first, second) => second - first);
}

test('two overlapping cubes give one section', () => {
  expect(ringAreasAt(joinMeshes([cube(20), cube(20, [10, 0, 0])]), 10)).toEqual([600]);
});

test('a cube around an inward-facing one gives a section with a hole', () => {
  expect(ringAreasAt(joinMeshes([cube(20), flipMesh(cube(10, [5, 5, 5]))]), 10)).toEqual([
    400, -100,
  ]);
});

test('cubes that share a face give one outline', () => {
  expect(ringAreasAt(joinMeshes([cube(10), cube(10, [10, 0, 0])]), 3)).toEqual([200]);
});

test('a step or a corner exactly on the plane gives the section just below', () => {
  const step = joinMeshes([block([0, 0, 0], [20, 20, 5]), block([5, 5, 5], [10, 10, 5])]);
  expect(ringAreasAt(step, 5)).toEqual([400]);
  expect(ringAreasAt(step, 10)).toEqual([100]);

  const pyramid = coneMesh(10, 0, 8, 4);
  const octahedron = joinMeshes([pyramid, transformMesh(pyramid, rotation([180, 0, 0]))]);
  expect(ringAreasAt(octahedron, 0)).toEqual([200]);
  expect(ringAreasAt(octahedron, 8)).toEqual([]);
});

test('layers add up to the volume, however the part is turned', () => {
  fc.assert(
    fc.property(between(0, 360), between(0, 360), (tilt, spin) => {
      const mesh = transformMesh(
        torusMesh(10, 4, 24),
        inSequence(rotation([tilt, spin, 0]), translation([0, 0, 30])),
      );
      const sections = sliceMesh(mesh, levelsThrough(meshBox(mesh), 0.2).map(middleOf), 0.001);
      expect(
        (0.2 * sum(sections, ({ region }) => regionArea(region))) / meshVolume(mesh),
      ).toBeCloseTo(1, 2);
      expect(describeGaps(sections)).toBeUndefined();
    }),
    { numRuns: 20 },
  );
});

test('gaps between loose faces are closed, and reported', () => {
  const faces = facets(cube(20)).map((face, index) =>
    face.map(([x, y, z]) => [x + 0.02 * (index >> 1), y, z]),
  );
  const sections = sliceMesh(read(binaryStl(soup(faces))).mesh, [7], 0.01);
  expect(sections[0].region.ends).toHaveLength(1);
  expect(regionArea(sections[0].region)).toBeCloseTo(400, -0.7);
  expect(describeGaps(sections)).toMatch(/Closed gaps of up to 0\.0\d+ mm/);
});

test('layers are counted from the bed, and their number is limited', () => {
  const tops = (low: number, high: number) =>
    levelsThrough({ min: [0, 0, low], max: [1, 1, high] }, 0.2).map(({ z }) => z);
  expect(tops(0, 0.6)).toEqual([0.2, 0.4, 0.6]);
  expect(tops(1.05, 1.45)).toEqual([1.2, 1.4]);
  expect(tops(-5, 0.4)).toEqual([0.2, 0.4]);
  expect(() => tops(0, 1e9)).toThrow(/limit is 50,000/);
});

test('the layers under a floating part reach the bed exactly, whatever its first height', () => {
  const floating = createLayers([{ z: 1.05, height: 0.2, region: EMPTY_REGION }]);
  const { layers } = downToBed(floating);
  layers.forEach(({ z, height }, index) =>
    expect(z - height).toBeCloseTo(layers[index - 1]?.z ?? 0, 6),
  );
});
