// The checks of the scaffolding method, through its example graph.

import { describe, expect, test } from 'vitest';
import type { Layers } from '../../src/geometry/layers/layers';
import { joinMeshes, meshBox, meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { intersect, subtract, unite, uniteRings } from '../../src/geometry/plane/clipper';
import { regionArea, regionFromRings, type Region } from '../../src/geometry/plane/region';
import type { Json } from '../../src/graph/values';
import { strokesOf, type Toolpath } from '../../src/toolpath/moves';
import { planWalls } from '../../src/toolpath/walls/walls';
import { createEngine, evaluate, example, graphOf } from '../support/engine';
import { binaryStl, block } from '../support/meshes';
import {
  beadsOf,
  circleRing,
  cross,
  distanceTo,
  edgesOf,
  lengthOf,
  pointAlong,
  rectangleRing,
} from '../support/plane';

const mushroom = joinMeshes([block([15, 15, 0], [10, 10, 20]), block([0, 0, 20], [40, 40, 4])]);
const WIDE = { lineWidth: 1.5, scaffoldWidth: 1.5 };

async function run(mesh: Mesh, settings: Record<string, Json>, targets = ['scaffoldVolume']) {
  const report = await evaluate(
    example('scaffold', { model: binaryStl(mesh), ...settings }),
    createEngine(),
    targets,
  );
  const layersOf = (id: string) => (report.outputs(id).layers as Layers).layers;
  const pathsOf = (id: string) => (report.outputs(`${id}/link`).toolpath as Toolpath).layers;
  return { ...report, layersOf, pathsOf, volume: Number(report.results.get('scaffoldVolume')) };
}

const outline = (region: Region) =>
  planWalls(
    { layer: { region, z: 1, height: 1 } },
    { count: 1, lineWidth: 1.5, variable: false, corners: 'round' },
  );

test.each([
  ['a stem and cap', 0, 30_000, 1e-6, mushroom],
  ['a stem and cap', 5, 51_085, 1e-3, mushroom],
  ['a sphere', 0, 8377.6, 5e-3, sphereMesh(20, 192)],
  ['a sphere', 5, 33_955, 5e-3, sphereMesh(20, 192)],
])('%s with a margin of %d needs %d mm³', async (_, margin, volume, tolerance, mesh) => {
  expect(
    Math.abs((await run(mesh, { margin, 'slice.resolution': 0.001 })).volume / volume - 1),
  ).toBeLessThan(tolerance);
});

test('the scaffold never overlaps the part, all stands on the layer below, and paths keep apart', async () => {
  const { layersOf, pathsOf } = await run(sphereMesh(8, 32), { ...WIDE, margin: 3 }, ['turns']);
  const [part, scaffold] = [layersOf('slice'), layersOf('scaffold')];
  const wholes = part.map(({ region }, level) => unite(region, scaffold[level].region));
  part.forEach(({ region }, level) => {
    expect(regionArea(intersect(region, scaffold[level].region))).toBeLessThan(0.01);
    expect(regionArea(subtract(wholes[level], wholes[Math.max(level - 1, 0)]))).toBeLessThan(0.01);
    const others = beadsOf(pathsOf('wrap')[level].moves);
    const gaps = beadsOf(pathsOf('part')[2 * level].moves).map(([from]) =>
      distanceTo(from, others),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(1.49);
  });
});

describe('outlines', () => {
  test('of an annulus lie half a path inside it', () => {
    const { moves } = outline(
      regionFromRings([circleRing(0, 0, 20, 720), circleRing(0, 0, -10, 720)]),
    );
    expect(
      [...new Set(beadsOf(moves).map(([from]) => Math.hypot(...from).toFixed(2)))].toSorted(),
    ).toEqual(['10.75', '19.25']);
  });

  test('of a dumbbell split at its neck, keep their distance, do not cross, and report the neck', () => {
    const dumbbell = uniteRings([
      rectangleRing(0, 0, 10, 10),
      rectangleRing(20, 0, 10, 10),
      rectangleRing(5, 4.5, 20, 1),
    ]);
    const { moves, lostArea } = outline(dumbbell);
    const beads = beadsOf(moves);
    expect([strokesOf(moves).length, lostArea]).toEqual([2, expect.closeTo(10, -0.2)]);
    expect(
      beads.filter(
        (bead) => Math.abs(distanceTo(pointAlong(bead, 0.5), edgesOf(dumbbell)) - 0.75) > 0.01,
      ),
    ).toEqual([]);
    expect(beads.some((bead) => beads.some((other) => cross(bead, other)))).toBe(false);
  });

  test('of four nested rings keep their parity', () => {
    const rings = regionFromRings(
      [40, -30, 20, -10].map((radius) => circleRing(0, 0, radius, 720)),
    );
    expect(
      [
        ...new Set(beadsOf(outline(rings).moves).map(([from]) => Math.hypot(...from).toFixed(2))),
      ].toSorted(),
    ).toEqual(['10.75', '19.25', '30.75', '39.25']);
  });
});

describe('modes', () => {
  const plate = block([0, 0, 0], [100, 100, 1.2]);

  test('fill is straight, unjoined and covers the area, in twice as many layers as the scaffold', async () => {
    const { pathsOf } = await run(plate, WIDE, ['turns']);
    const { moves } = pathsOf('part')[1];
    expect(strokesOf(moves).filter(({ first, last }) => last - first > 1)).toHaveLength(1);
    expect(
      Math.abs((1.5 * beadsOf(moves).reduce((total, bead) => total + lengthOf(bead), 0)) / 1e4 - 1),
    ).toBeLessThan(0.03);
    expect([pathsOf('part').length, pathsOf('wrap').length]).toEqual([6, 3]);
  });

  test('outlines have no fill, and 2D is the same as full slicing on a prism', async () => {
    const [full, flat, bare] = await Promise.all(
      [{}, { once: true }, { fill: 0 }].map((mode) => run(plate, { ...WIDE, ...mode }, ['turns'])),
    );
    expect(flat.outputs('turns')).toEqual(full.outputs('turns'));
    expect(strokesOf(bare.pathsOf('part')[0].moves)).toHaveLength(1);
    expect((await run(mushroom, { once: true, margin: 0 })).volume).toBe(0);
  });
});

test('the part and the scaffold have their own windows of height', async () => {
  const { layersOf } = await run(
    mushroom,
    { 'thin.to': 0.5, 'scaffold.from': 0.25, 'scaffold.to': 0.75 },
    ['thin', 'scaffold'],
  );
  expect([
    layersOf('thin').at(-1)?.z,
    layersOf('scaffold')[0].z,
    layersOf('scaffold').at(-1)?.z,
  ]).toEqual([12, 6.4, 18]);
});

test('copies stand on a grid, each with a scaffold of its own', async () => {
  const { volume, outputs } = await run(mushroom, { copies: 5, 'arrange.columns': 3 });
  const { min, max } = meshBox(outputs('place').mesh as Mesh);
  expect([volume / 51_085, max[0] - min[0], max[1] - min[1]]).toEqual([
    expect.closeTo(5, 2),
    146,
    93,
  ]);
  expect(
    (await run(mushroom, { copies: 5, 'arrange.columns': 2, 'arrange.rows': 2 })).errors,
  ).toEqual([expect.stringContaining('do not fit a grid of 2 by 2')]);
});

test('several meshes make one job, which is placed axis by axis', async () => {
  const { outputs } = await evaluate(
    graphOf({
      boxes: ['solid.box', { width: [10, 20], depth: 10, height: 5 }],
      job: ['mesh.arrange', {}, { meshes: 'boxes.mesh' }],
      place: ['mesh.place', { x: 'minimum', y: 'keep', minimum: [7, 0, 1] }, { mesh: 'job.mesh' }],
    }),
  );
  const mesh = outputs('place').mesh as Mesh;
  expect([meshVolume(mesh), meshBox(mesh).min]).toEqual([expect.closeTo(1500, 6), [7, -5, 1]]);
});
