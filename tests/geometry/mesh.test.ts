import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutAway } from '../../src/geometry/mesh/cut-away';
import {
  createMesh,
  meshArea,
  meshBox,
  meshVolume,
  triangleNormal,
} from '../../src/geometry/mesh/mesh';
import { boxMesh, coneMesh, sphereMesh, torusMesh } from '../../src/geometry/mesh/primitives';
import { triangulateFace } from '../../src/geometry/mesh/triangulate';
import {
  eulerRotation,
  inSequence,
  rotation,
  scaling,
  transformMesh,
  translation,
} from '../../src/geometry/transform';
import { cube, isClosed } from '../support/meshes';
import { between } from '../support/plane';

test.each([
  ['box', boxMesh([2, 3, 4]), 24],
  ['cylinder', coneMesh(5, 5, 8, 256), Math.PI * 200],
  ['cone', coneMesh(5, 0, 9, 256), Math.PI * 75],
  ['sphere', sphereMesh(3, 256), Math.PI * 36],
  ['torus', torusMesh(10, 2, 256), 80 * Math.PI ** 2],
])('a %s is closed, stands on the bed and has its analytic volume', (_, mesh, volume) => {
  expect(isClosed(mesh)).toBe(true);
  expect(meshBox(mesh).min[2]).toBe(0);
  expect(meshVolume(mesh) / volume).toBeCloseTo(1, 2);
});

test('rotation is right-handed, about X, then Y, then Z', () => {
  const point = createMesh(Float64Array.of(1, 2, 3), new Uint32Array(0));
  const turn = (angles: [number, number, number]) => [
    ...transformMesh(point, rotation(angles)).positions,
  ];
  expect(turn([90, 0, 0])).toEqual([1, -3, 2]);
  expect(turn([0, 90, 0])).toEqual([3, 2, -1]);
  expect(turn([90, 0, 90])).toEqual([3, 1, 2]);
});

test('volume scales with the determinant and stays positive in a mirror, far from the origin too', () => {
  const triple = (min: number, max: number) =>
    fc.tuple(between(min, max), between(min, max), between(min, max));
  fc.assert(
    fc.property(triple(-3, 3), triple(-360, 360), triple(-1e5, 1e5), (scale, angles, shift) => {
      const moved = transformMesh(
        cube(2),
        inSequence(scaling(scale), rotation(angles), translation(shift)),
      );
      expect(meshVolume(moved)).toBeCloseTo(8 * Math.abs(scale[0] * scale[1] * scale[2]), 6);
    }),
  );
});

test('a concave face in any plane is covered exactly, by triangles that face its way', () => {
  fc.assert(
    fc.property(
      fc.array(between(1, 10), { minLength: 4, maxLength: 14 }),
      between(0, 360),
      between(0, 360),
      (radii, tilt, spin) => {
        const step = (2 * Math.PI) / radii.length;
        const star = radii.flatMap((radius, index) => [
          radius * Math.cos(step * index),
          radius * Math.sin(step * index),
          0,
        ]);
        const area = radii.reduce(
          (total, radius, index) =>
            total + (radius * (radii.at(index - 1) ?? 0) * Math.sin(step)) / 2,
          0,
        );
        const flat = createMesh(Float64Array.from(star), new Uint32Array(0));
        const { positions } = transformMesh(flat, rotation([tilt, 0, spin]));

        const triangles = Uint32Array.from(triangulateFace(positions, [...radii.keys()]));
        const face = createMesh(flat.positions, triangles);
        expect(triangles).toHaveLength(3 * (radii.length - 2));
        expect(meshArea(face)).toBeCloseTo(area, 6);
        expect(
          radii.slice(2).every((_, triangle) => triangleNormal(face, triangle)[2] > -1e-9),
        ).toBe(true);
      },
    ),
  );
});

test('a plane cuts away the same half when it is shifted far along itself', async () => {
  expect(meshVolume(await cutAway(cube(10), [[0, -1, 0]], [50, 0, 0]))).toBeCloseTo(500, 2);
});

test("Euler's angles are Rx Ry Rz", () => {
  expect(
    eulerRotation([90, 90, 0])
      .slice(0, 9)
      .map((entry) => entry + 0),
  ).toEqual([0, 1, 0, 0, 0, 1, 1, 0, 0]);
});
