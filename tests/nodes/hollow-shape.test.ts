import { describe, expect, test } from 'vitest';
import type { Table } from '../../src/base/table';
import { writeStl } from '../../src/formats/stl';
import { createPoints, curvesLength, type Curves } from '../../src/geometry/curves';
import { createField } from '../../src/geometry/field/field';
import { combineMeshes } from '../../src/geometry/mesh/boolean';
import { meshMoments } from '../../src/geometry/mesh/mass';
import {
  createMesh,
  joinMeshes,
  Mark,
  meshBox,
  meshVolume,
  type Mesh,
} from '../../src/geometry/mesh/mesh';
import { findOverhangs } from '../../src/geometry/mesh/overhang';
import { coneMesh, revolve, sphereMesh, torusMesh } from '../../src/geometry/mesh/primitives';
import { splitShells } from '../../src/geometry/mesh/split-shells';
import { regionArea } from '../../src/geometry/plane/region';
import { rotation, transformMesh, turnToward } from '../../src/geometry/transform';
import type { Json } from '../../src/graph/values';
import { gapAbove, planesThrough } from '../../src/interior/hollow/planes';
import { createEngine, example, files } from '../support/engine';
import { cavitiesOf, thinnestWalls, unsupportedPieces } from '../support/hollows';
import { block, cube, isClosed, read, triples } from '../support/meshes';
import { runWith } from '../support/run-node';

const hollow = (mesh: Mesh, values: Record<string, Json> = {}) =>
  runWith('hollow.free-form', { mesh }, values);
const sheared = ({ positions, triangles }: Mesh, slope: number) =>
  createMesh(
    positions.map((value, at) => (at % 3 === 0 ? value + slope * positions[at + 2] : value)),
    triangles,
  );
const prism = sheared(block([-10, -10, 0], [20, 20, 40]), 21 / 40);
const ball = sphereMesh(20, 96);

describe('free-form voids', () => {
  test.each([
    ['a sphere at 45°', ball, 45, 21_548, 0.03],
    ['a sphere at 30°', ball, 30, 12_570, 0.03],
    ['a cylinder', coneMesh(10, 10, 40, 128), 45, 8143, 0.02],
    ['a cube', cube(20), 45, 4600, 300 / 4600],
  ])('the first void in %s has its exact volume', async (_, solid, overhang, volume, tolerance) => {
    const { mesh } = await hollow(solid, { overhang, rounds: 1 });
    expect(Math.abs((meshVolume(solid) - meshVolume(mesh)) / volume - 1)).toBeLessThan(tolerance);
  });

  test.each([
    ['a sphere', ball, 45],
    ['a cube', cube(20), 45],
    ['a tilted block', transformMesh(block([0, 0, 8], [24, 14, 12]), rotation([20, -15, 0])), 35],
  ])(
    '%s keeps its skin and walls, and every layer rests on the one below',
    async (_, solid, overhang) => {
      const { mesh, results } = await hollow(solid, { overhang });
      expect(mesh.positions.slice(0, solid.positions.length)).toEqual(solid.positions);
      expect(isClosed(mesh)).toBe(true);
      const walls = thinnestWalls(solid, mesh);
      expect(walls.skin).toBeGreaterThan(0.95);
      expect(walls.between).toBeGreaterThan(0.75);
      expect(unsupportedPieces(solid, mesh, overhang).map(regionArea)).toEqual([]);
      expect(findOverhangs(mesh, overhang).tips.positions).toHaveLength(0);

      const saved = [...(results.history as Table).columns[1].values];
      expect(saved[1]).toBeGreaterThan(saved[0]);
      expect(saved).toEqual(saved.toSorted((first, second) => first - second));
    },
  );

  test('planes far apart leave no specks where ribs lean', async () => {
    const solid = torusMesh(12, 8, 48);
    const { mesh, results } = await hollow(transformMesh(solid, rotation([60, 0, 0])), {
      step: 0.8,
    });
    expect(cavitiesOf(mesh)).toHaveLength(Number(results.voids));
  });

  test('adaptive planes crowd at the poles of a sphere, and keep its first void', async () => {
    const planes = planesThrough(ball, 0.8, 0.1);
    const gapNear = (z: number) =>
      gapAbove(
        planes,
        planes.findIndex((height) => height > z),
      );
    expect([gapNear(20), gapNear(39)]).toEqual([expect.closeTo(0.8, 1), 0.2]);

    const [even, adaptive] = await Promise.all(
      [0, 0.1].map((cusp) => hollow(ball, { step: 0.8, cusp, rounds: 1 })),
    );
    const errorOf = ({ saved }: typeof even) => Math.abs((saved * meshVolume(ball)) / 21_548 - 1);
    expect(errorOf(adaptive)).toBeLessThan(Math.min(errorOf(even), 0.03));
  });

  test('more overhang saves more', async () => {
    const [steep, middle, flat] = await Promise.all(
      [25, 45, 65].map((overhang) => hollow(cube(14), { overhang, rounds: 1 })),
    );
    expect(middle.saved).toBeGreaterThan(steep.saved);
    expect(flat.saved).toBeGreaterThan(middle.saved);
  });

  test('a Y gets a void for each arm', async () => {
    const arms = [0.7, -0.7].map((slope) => sheared(block([-4, -4, 0], [8, 8, 24]), slope));
    const { mesh } = await hollow(await combineMeshes('union', arms[0], [arms[1]]));
    const tops = cavitiesOf(mesh)
      .map(meshBox)
      .filter(({ max }) => max[2] > 20);
    expect(tops.some(({ min }) => min[0] < -12)).toBe(true);
    expect(tops.some(({ max }) => max[0] > 12)).toBe(true);
    expect(tops.length).toBeGreaterThan(1);
  });

  test('a leaning prism is made to stand', async () => {
    expect(meshMoments(prism).center[0]).toBeCloseTo(10.5);
    const { mesh, warnings } = await hollow(prism, { objective: 'stand' });
    expect(meshMoments(mesh).center[0]).toBeLessThan(10);
    expect(warnings).toEqual([]);
  });

  test('one that leans too far is said to topple still', async () => {
    const { warnings } = await hollow(sheared(block([-4, -4, 0], [8, 8, 20]), 1.5), {
      objective: 'stand',
    });
    expect(warnings.join()).toMatch(/still topples/);
  });

  test('of several directions the best is kept, and the part is turned to it', async () => {
    const plank = block([0, 0, 0], [24, 24, 6]);
    const { mesh, saved, results } = await hollow(plank, {
      directions: [
        [0, 0, 1],
        [1, 0, 0],
      ],
      rounds: 1,
    });
    expect(results.direction).toMatchObject({ xyz: [1, 0, 0] });
    expect([meshBox(mesh).min[2], meshBox(mesh).max[2]]).toEqual([0, 24]);
    expect(saved).toBeGreaterThan((await hollow(plank, { rounds: 1 })).saved);
  });

  test('the wall follows a field', async () => {
    const slope = createField({ is: 'projection', axis: [1, 0, 0] });
    const wall = createField({
      is: 'remap',
      source: slope,
      from: [5, 15],
      to: [1, 4],
      curve: 'linear',
    });
    const { min, max } = meshBox(
      cavitiesOf(
        (await runWith('hollow.free-form', { mesh: cube(20), wall }, { rounds: 1 })).mesh,
      )[0],
    );
    expect(min[0]).toBeCloseTo(1, 1);
    expect(max[0]).toBeCloseTo(16, 1);
  });

  test('the part is shown after each round, and only the last is handed on', async () => {
    const shown: number[] = [];
    const states = await createEngine().evaluate(example('hollow-shape', { 'hollow.step': 0.8 }), {
      files,
      targets: ['saved'],
      onState: (id, { status, outputs }) => {
        if (id === 'hollow' && status === 'running' && outputs)
          shown.push(meshVolume(outputs.mesh.tree as Mesh));
      },
    });
    expect(shown[0]).toBeGreaterThan(meshVolume(states.get('hollow')?.outputs?.mesh.tree as Mesh));
  });
});

test.each(['hollow.free-form', 'hollow.plain', 'hollow.spheroids'])(
  '%s gives a thin part back whole, with a warning',
  async (type) => {
    const plate = block([0, 0, 0], [20, 20, 1.8]);
    const { mesh, saved, warnings } = await runWith(type, { mesh: plate });
    expect(mesh.positions).toEqual(plate.positions);
    expect(saved).toBe(0);
    expect(warnings.join()).toMatch(/too thin/);
  },
);

describe('plain hollowing', () => {
  test('a cube with a 2 mm wall is two closed shells when read back, and its ceiling has no support', async () => {
    const { mesh } = await runWith('hollow.plain', { mesh: cube(20) }, { wall: 2 });
    const back = read(writeStl(mesh)).mesh;
    expect(splitShells(back)).toHaveLength(2);
    expect(isClosed(back)).toBe(true);
    expect(Math.abs(meshVolume(back) / 3904 - 1)).toBeLessThan(0.005);
    expect(unsupportedPieces(cube(20), back, 45)).not.toEqual([]);
  });

  test('a pocket that the given hole does not reach gets its own', async () => {
    const dumbbell = await combineMeshes('union', cube(12), [
      block([11, 5, 0], [10, 2, 2]),
      cube(12, [20, 0, 0]),
    ]);
    expect(cavitiesOf((await runWith('hollow.plain', { mesh: dumbbell })).mesh)).toHaveLength(2);
    const { mesh, warnings } = await runWith(
      'hollow.plain',
      { mesh: dumbbell, places: createPoints([0, 6, 6]) },
      { drain: 3 },
    );
    expect(splitShells(mesh)).toHaveLength(1);
    expect(warnings.join()).toMatch(/1 pocket shut/);
    expect(meshVolume(dumbbell) - 2 * 512 - meshVolume(mesh)).toBeCloseTo(
      2 * 2 * Math.PI * 1.5 ** 2,
      -1,
    );
  });
});

test('an offset is the same in every direction, even with a hole in the mesh', async () => {
  const grown = await runWith('mesh.offset', { mesh: cube(10) }, { distance: 2 });
  expect(
    meshVolume(grown.mesh) / (1000 + 1200 + 30 * Math.PI * 4 + (32 * Math.PI) / 3),
  ).toBeCloseTo(1, 2);

  const whole = sphereMesh(8, 48);
  const holed = createMesh(
    whole.positions,
    whole.triangles.filter((_, corner) => corner < 5400 || corner >= 5412),
  );
  const { mesh } = await runWith('mesh.offset', { mesh: holed }, { distance: -2 });
  const [, , middle] = meshMoments(whole).center;
  expect(
    Math.max(
      ...triples(mesh.positions).map(([x, y, z]) => Math.abs(Math.hypot(x, y, z - middle) - 6)),
    ),
  ).toBeLessThan(0.1);
});

describe('checks', () => {
  test("a sphere's overhang is a cap, and its histogram has all its area", async () => {
    const { results } = await runWith('mesh.overhang', { mesh: sphereMesh(10, 256) });
    expect(
      Number(results.area) / (200 * Math.PI * (1 - Math.sin((46 * Math.PI) / 180))),
    ).toBeCloseTo(1, 1);
    expect(
      (results.histogram as Table).columns[1].values.reduce((total, area) => total + area) /
        (400 * Math.PI),
    ).toBeCloseTo(1, 2);
  });

  test('a tip and a keel are found although their faces are steep', async () => {
    const spike = revolve(
      [
        [0, 5],
        [2, 15],
        [0, 15],
      ],
      16,
    );
    const keel = createMesh(
      new Float64Array([20, 0, 5, 30, 0, 6, 25, 1, 15, 25, -1, 15]),
      new Uint32Array([0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]),
    );
    const { results } = await runWith('mesh.overhang', {
      mesh: joinMeshes([cube(2, [50, 0, 0]), spike, keel]),
    });
    expect(results).toMatchObject({ area: 0, hanging: 2 });
    expect(curvesLength(results.edges as Curves)).toBeCloseTo(Math.hypot(10, 1));
  });

  test.each([
    [cube(20), 10, Mark.good],
    [prism, -0.45, Mark.bad],
  ])('the margin is from the center to the edge of the foot', async (mesh, margin, mark) => {
    const { results } = await runWith('mesh.mass', { mesh });
    expect(results.margin).toBeCloseTo(margin, 1);
    expect(new Set((results.view as Mesh).marks)).toEqual(new Set([mark]));
  });

  test('two planes cut away a quarter', async () => {
    const { mesh } = await runWith(
      'mesh.cut-away',
      { mesh: cube(10) },
      {
        normals: [
          [1, 0, 0],
          [0, -1, 0],
        ],
      },
    );
    expect(meshVolume(mesh)).toBeCloseTo(750, 2);
    expect(new Set(mesh.marks)).toEqual(new Set([Mark.plain, Mark.cut]));
  });

  test.each([[[1, 2, 2]], [[0, 0, -3]], [[0, 3, 0]]] as const)(
    'a turn toward %j takes Z there and keeps volume',
    (toward) => {
      const turn = turnToward(toward);
      expect(turn.slice(6, 9)).toEqual(toward.map((part) => expect.closeTo(part / 3)));
      expect(meshVolume(transformMesh(cube(2), turn))).toBeCloseTo(8);
    },
  );
});

describe('rhombic cells', () => {
  test('one cell in a cube is a square tunnel on its corner', async () => {
    const { mesh } = await runWith('hollow.rhombic', { mesh: cube(20) }, { size: 16, splits: 0 });
    const side = 16 / Math.SQRT2 - 0.8;
    expect(cavitiesOf(mesh).map((cavity) => -meshVolume(cavity))).toEqual([
      expect.closeTo(side ** 2 * 17.96, 0),
    ]);
  });

  test.each([35, 55])(
    'at %i° they keep their walls and print, but save less than free-form voids',
    async (overhang) => {
      const solid = sphereMesh(14, 48);
      const { mesh, saved } = await runWith('hollow.rhombic', { mesh: solid }, { overhang });
      const walls = thinnestWalls(solid, mesh);
      expect(walls.skin).toBeGreaterThan(0.95);
      expect(walls.between).toBeGreaterThan(0.79);
      expect(unsupportedPieces(solid, mesh, overhang)).toEqual([]);
      expect(saved).toBeGreaterThan(0.2);
      expect(saved).toBeLessThan((await hollow(solid, { overhang })).saved);
    },
  );
});
