import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  flipMesh,
  joinMeshes,
  meshArea,
  meshVolume,
  triangleCount,
  vertexCount,
  type Mesh,
} from '../../src/geometry/mesh/mesh';
import { sphereMesh, torusMesh } from '../../src/geometry/mesh/primitives';
import { describeRepairs, repairMesh } from '../../src/geometry/repair/repair';
import { block, cube, facets, isClosed, soup } from '../support/meshes';

const repairedVolume = (...shells: Mesh[]) => meshVolume(repairMesh(joinMeshes(shells)).mesh);

const torus = torusMesh(10, 3, 16);

test('a sound mesh is welded and needs no warning', () => {
  const { mesh, repairs } = repairMesh(soup(facets(cube(20))));
  expect(vertexCount(mesh)).toBe(8);
  expect(describeRepairs(repairs)).toEqual([]);
});

test('corners that differ by noise are welded', () => {
  const noisy = soup(facets(torus));
  noisy.positions.forEach(
    (value, index) => (noisy.positions[index] = value + 1e-4 * Math.sin(index)),
  );
  const { mesh, repairs } = repairMesh(noisy);
  expect([vertexCount(mesh), isClosed(mesh), repairs.closedHoles]).toEqual([
    vertexCount(torus),
    true,
    0,
  ]);
});

test('any set of flipped faces is mended', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 256, maxLength: 256 }), (flips) => {
      const faces = facets(torus).map((face, index) => (flips[index] ? face.toReversed() : face));
      expect(repairedVolume(soup(faces))).toBeCloseTo(meshVolume(torus), 6);
    }),
  );
});

test('any few missing faces are filled in, also where holes touch', () => {
  const sphere = sphereMesh(10, 16);
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.nat(triangleCount(sphere) - 1), { minLength: 1, maxLength: 12 }),
      (gone) => {
        const { mesh, repairs } = repairMesh(
          soup(facets(sphere).filter((_, index) => !gone.includes(index))),
        );
        expect(repairs.openEdges).toBe(0);
        expect(meshVolume(mesh) / meshVolume(sphere)).toBeCloseTo(1, 1);
        expect(describeRepairs(repairs)[0]).toMatch(/closed \d+ hole/);
      },
    ),
  );
});

test('repeated and collapsed faces are dropped', () => {
  const faces = facets(cube(10));
  const { mesh, repairs } = repairMesh(
    soup([...faces, faces[3], [faces[0][0], faces[0][0], faces[0][1]]]),
  );
  expect([triangleCount(mesh), repairs.droppedFaces, meshVolume(mesh)]).toEqual([
    12,
    2,
    expect.closeTo(1000),
  ]);
  expect(repairedVolume(cube(10), cube(10))).toBeCloseTo(1000);
});

test('faces that meet only at their corners are joined along the cracks', () => {
  // Every other triangle gets a vertex in the middle of each edge, which its neighbors lack.
  const faces = facets(cube(10)).flatMap((face, index) => {
    const middle = (from: number, to: number) =>
      face[from].map((value, axis) => (value + face[to][axis]) / 2);
    const [ab, bc, ca] = [middle(0, 1), middle(1, 2), middle(2, 0)];
    return index % 2
      ? [face]
      : [
          [face[0], ab, ca],
          [face[1], bc, ab],
          [face[2], ca, bc],
          [ab, bc, ca],
        ];
  });
  const { mesh, repairs } = repairMesh(soup(faces));
  expect([meshArea(mesh), meshVolume(mesh), repairs.openEdges]).toEqual([
    600,
    expect.closeTo(1000),
    0,
  ]);
});

test('a loose sheet gets no lid, and is reported', () => {
  const { mesh, repairs } = repairMesh(soup(facets(cube(10)).slice(0, 2)));
  expect(triangleCount(mesh)).toBe(2);
  expect(describeRepairs(repairs)).toEqual([expect.stringContaining('4 open edges')]);
});

describe('shells', () => {
  const [outer, middle, inner] = [cube(20), cube(10, [5, 5, 5]), cube(4, [8, 8, 8])];

  test.each([
    ['a cavity stays', [outer, flipMesh(middle)], 7000],
    ['a lone inward shell is turned', [flipMesh(outer)], 8000],
    ['a hollow part that is inside out keeps its cavity', [flipMesh(outer), middle], 7000],
    ['a solid in a cavity stays', [outer, flipMesh(middle), inner], 7064],
    ['all three turn together', [flipMesh(outer), middle, flipMesh(inner)], 7064],
    ['an inward shell in a cavity is turned', [outer, flipMesh(middle), flipMesh(inner)], 7064],
    ['an inward shell beside a solid is turned', [outer, flipMesh(cube(10, [30, 0, 0]))], 9000],
    ['an inward shell that sticks out is turned', [outer, flipMesh(cube(10, [15, 5, 5]))], 9000],
    [
      'a cavity in a stack of thin slabs stays',
      [
        ...[4, 6, 8, 10, 12, 14].map((z) => block([4, 4 + z / 100, z], [12, 12, 2])),
        flipMesh(middle),
      ],
      728,
    ],
    ['cubes that share an edge stay', [cube(10), cube(10, [10, 10, 0])], 2000],
    ['cubes that share a face stay', [cube(10), cube(10, [10, 0, 0])], 2000],
  ])('%s', (_, shells, volume) => {
    expect(repairedVolume(...shells)).toBeCloseTo(volume, 6);
  });
});
