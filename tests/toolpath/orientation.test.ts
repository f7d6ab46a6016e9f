import { describe, expect, test } from 'vitest';
import { createRandom } from '../../src/base/random';
import { boxSize, byAxis, type Triple } from '../../src/geometry/box';
import { MeshCaster } from '../../src/geometry/columns/mesh-caster';
import { buildOfPose, poseOfBuild, posesBy, type Landscape } from '../../src/geometry/landscape';
import { coarsenMesh } from '../../src/geometry/mesh/coarsen';
import {
  createMesh,
  flipMesh,
  joinMeshes,
  meshBox,
  meshVolume,
  triangleCount,
  type Mesh,
} from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { rotation, scaling, transformMesh, translation } from '../../src/geometry/transform';
import type { Json } from '../../src/graph/values';
import { evaluate, example, graphOf } from '../support/engine';
import { binaryStl, block } from '../support/meshes';

/** Two shells that overlap. */
const TEE = joinMeshes([block([10, 0, 0], [10, 10, 21]), block([0, 0, 20], [30, 10, 5])]);
const volumeOf = (mesh: Mesh, build: Triple = [0, 0, 1], overhang = 45, rays = 480) =>
  new MeshCaster(mesh).cast({ build, overhang, rays }).volume;

async function orient(mesh: Mesh, settings: Record<string, Json> = {}) {
  const { results, outputs, errors } = await evaluate(
    example('orient', { model: binaryStl(mesh), 'sweep.step': 10, ...settings }),
  );
  expect(errors).toEqual([]);
  return {
    results,
    outputs,
    size: boxSize(meshBox(outputs('place').mesh as Mesh)),
    landscape: outputs('sweep').landscape as Landscape,
  };
}

describe('columns', () => {
  test('under a T come to 4,000 mm³ upright, and to none upside down', () => {
    expect([volumeOf(TEE), volumeOf(TEE, [0, 0, -1])]).toEqual([expect.closeTo(4000, 6), 0]);
  });

  test.each([2, 7])('in a C stand on its lower arm, which is %i thick', (thickness) => {
    const mesh = joinMeshes([
      block([0, 0, 0], [24, 10, thickness]),
      block([0, 0, 1], [4, 10, thickness + 6]),
      block([0, 0, thickness + 6], [24, 10, 3]),
    ]);
    expect(new MeshCaster(mesh).cast({ build: [0, 0, 1], overhang: 45, rays: 240 })).toMatchObject({
      volume: expect.closeTo(1200, 6),
      onPart: expect.closeTo(1200, 6),
      touched: expect.closeTo(400, 6),
    });
  });

  test.each([
    [30, (10 * 400 * Math.tan(Math.PI / 6)) / 2],
    [45, 0],
    [60, 0],
  ])('under a ramp that rises by %i° come to %f', (slope, right) => {
    const { positions, triangles } = block([0, 0, 0], [20, 10, 50]);
    const ramp = createMesh(
      positions.map((value, at) =>
        at % 3 === 2 ? value + positions[at - 2] * Math.tan((slope * Math.PI) / 180) : value,
      ),
      triangles,
    );
    expect(volumeOf(ramp)).toBeCloseTo(right, 1);
  });

  test('under a sphere come to 0.2169 R³, and fill 0.6464 of a round cavity', () => {
    const ball = sphereMesh(10, 360);
    const center = meshBox(ball).min[2] + 10;
    expect(volumeOf(ball) / 216.9).toBeCloseTo(1, 2);
    expect(
      volumeOf(joinMeshes([block([-12, -12, center - 12], [24, 24, 24]), flipMesh(ball)])) /
        meshVolume(ball),
    ).toBeCloseTo(0.6464, 2);
  });

  test('grow as less may lean, and are the same for a spin or a mirror image', () => {
    const tilted = transformMesh(TEE, rotation([20, 35, 0]));
    const volumes = [80, 60, 45, 20].map((overhang) => volumeOf(tilted, [0, 0, 1], overhang));
    expect(volumes).toEqual(volumes.toSorted((first, second) => first - second));
    for (const change of [rotation([0, 0, 77]), scaling([-1, 1, 1]), translation([500, 9, -40])])
      expect(volumeOf(transformMesh(tilted, change)) / volumes[2]).toBeCloseTo(1, 2);
  });

  test('under a rough copy are about the same', () => {
    const ball = sphereMesh(10, 400);
    const rough = coarsenMesh(ball, 7000);
    expect([triangleCount(rough) < 12_000, volumeOf(rough) / 216.9]).toEqual([
      true,
      expect.closeTo(1, 1),
    ]);
  });
});

test('a pose turns its direction upward', () => {
  const build = buildOfPose([-130, 25, 0]);
  expect([
    ...transformMesh(
      createMesh(Float64Array.from(build), new Uint32Array(0)),
      rotation(poseOfBuild(build)),
    ).positions,
  ]).toEqual([0, 0, 1].map((part) => expect.closeTo(part, 12)));
});

describe('a sweep', () => {
  const solidTee = async () =>
    (
      await evaluate(
        graphOf({
          stem: ['solid.box', { width: 10, depth: 10, height: 25 }],
          bar: ['solid.box', { width: 30, depth: 10, height: 5 }],
          raised: ['mesh.transform', { move: [0, 0, 20] }, { geometry: 'bar.mesh' }],
          tee: [
            'mesh.boolean',
            { operation: 'union' },
            { first: 'stem.mesh', second: 'raised.geometry' },
          ],
        }),
      )
    ).outputs('tee').mesh as Mesh;

  test('prices a T as worked out, and lays it on its side', async () => {
    const tee = await solidTee();
    const costs = async (settings: Record<string, Json>) =>
      (await orient(tee, { 'sweep.step': 90, ...settings })).outputs('before');
    expect(await costs({})).toMatchObject({
      support: expect.closeTo(4000, 6),
      layers: 250,
      touched: expect.closeTo(200, 6),
      cost: expect.closeTo(129.5, 6),
    });
    expect((await costs({ 'before.printsSupports': false })).cost).toBeCloseTo(125.5, 6);
    expect((await costs({ 'before.direction': [0, 0, -1] })).cost).toBeCloseTo(103.5, 6);
    expect((await orient(tee, { 'sweep.goal': 'cost' })).outputs('after').cost).toBeCloseTo(
      43.5,
      3,
    );
  });

  test('of poses with no support takes that with most on the plate, though the part comes turned', async () => {
    const { results, size } = await orient(
      transformMesh(block([0, 0, 0], [30, 8, 15]), rotation([33, 21, 70])),
    );
    expect([results.get('supportAfter'), size[2]]).toEqual([0, expect.closeTo(8, 3)]);
  });

  test('does as well as brute force on a mushroom that is turned at random', async () => {
    const random = createRandom(4);
    const { outputs, results } = await orient(TEE, {
      model: 'sample:mushroom',
      'size.rotate': byAxis(() => 360 * random()),
      'sweep.step': 5,
    });
    const mesh = outputs('size').geometry as Mesh;
    const caster = new MeshCaster(mesh);
    const least = Math.min(
      ...posesBy(10, true).poses.map(
        (pose) => caster.cast({ build: buildOfPose(pose), overhang: 45, rays: 80 }).volume,
      ),
    );
    expect(results.get('supportAfter')).toBeLessThan(1.05 * least + 0.005 * meshVolume(mesh));
  });

  test('gives the same landscape by symmetry, and one row for a roll alone', async () => {
    const tee = await solidTee();
    const [whole, mirrored, rolled] = await Promise.all(
      [{}, { 'sweep.mirrors': 'xy' }, { 'sweep.tilts': false }].map((settings) =>
        orient(tee, { 'sweep.step': 30, ...(settings as Record<string, Json>) }),
      ),
    );
    whole.landscape.terms[0].values.forEach((value, pose) =>
      expect(Math.abs(mirrored.landscape.terms[0].values[pose] - value)).toBeLessThan(0.06 * 4000),
    );
    expect([
      [...rolled.landscape.rows],
      rolled.landscape.best[1],
      rolled.results.get('supportAfter'),
    ]).toEqual([[0], 0, 0]);
  });
});
