import { expect, test } from 'vitest';
import { joinMeshes, meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { coneMesh, revolve, sphereMesh } from '../../src/geometry/mesh/primitives';
import { rotation, transformMesh } from '../../src/geometry/transform';
import type { Json } from '../../src/graph/values';
import { evaluate, example, graphOf } from '../support/engine';
import { heightsOf, partBeads, textOf, volumeOf } from '../support/gcode';
import { binaryStl, block, cube, facets, soup } from '../support/meshes';
import { distanceTo } from '../support/plane';

async function print(mesh: Mesh, settings: Record<string, Json> = {}) {
  const report = await evaluate(example('print', { model: binaryStl(mesh), ...settings }));
  return { ...report, beads: report.files.flatMap((file) => partBeads(textOf(file.bytes))) };
}

test('a cube is printed in the middle of the bed, with four solid layers at each end', async () => {
  const { beads, results, warnings } = await print(cube(20, [-300, 7, 55]));
  const coordinates = beads.flatMap(({ segment }) => segment[1]);
  expect([Math.min(...coordinates), Math.max(...coordinates)]).toEqual([100.225, 119.775]);
  expect([results.get('layers'), heightsOf(beads).length, warnings]).toEqual([100, 100, []]);
  expect(heightsOf(beads.filter(({ type }) => type === 'Solid infill'))).toEqual([
    0.2, 0.4, 0.6, 0.8, 19.4, 19.6, 19.8, 20,
  ]);
});

test.each([
  ['cube', cube(12)],
  ['cone', coneMesh(12, 4, 10, 64)],
])('a solid %s takes its own volume of plastic', async (_, mesh) => {
  const { beads } = await print(mesh, { infill: 100 });
  expect(Math.abs(volumeOf(beads) / meshVolume(mesh) - 1)).toBeLessThan(0.02);
});

test('a cup joined to a shorter block is solid under every upward face', async () => {
  const cup = revolve(
    [
      [0, 0],
      [12, 0],
      [12, 12],
      [8, 12],
      [8, 4],
      [0, 4],
    ],
    48,
  );
  const { beads } = await print(joinMeshes([cup, block([10, -6, 0], [20, 12, 8])]));
  // The cup's axis is at X 101.
  const solidHeights = (x: number) =>
    heightsOf(
      beads.filter(
        ({ type, segment }) =>
          type === 'Solid infill' && distanceTo([101 + x, 110], [segment]) < 0.3,
      ),
    );
  const floor = [0.2, 0.4, 0.6, 0.8];
  expect(solidHeights(0)).toEqual([...floor, 3.4, 3.6, 3.8, 4]);
  expect(solidHeights(22)).toEqual([...floor, 7.4, 7.6, 7.8, 8]);
  expect(solidHeights(-10)).toEqual([...floor, 11.4, 11.6, 11.8, 12]);
});

test('a scan with holes has every layer printed, and a warning', async () => {
  const isInHole = ([[x, y, z]]: number[][]) => (x > 7 && Math.abs(z - 10) < 3) || (z < 2 && y > 0);
  const scan = soup(facets(sphereMesh(10, 32)).filter((face) => !isInHole(face)));
  const { beads, warnings, states } = await print(scan);
  expect(heightsOf(beads)).toHaveLength(
    states.get('slicer/slice')?.outputs?.layers.tree.layers.length,
  );
  expect(heightsOf(beads).length).toBeGreaterThanOrEqual(99);
  expect(warnings).toContainEqual(
    expect.stringMatching(/^Import Mesh \(load\/import\): .*closed 2 holes/),
  );
});

test('a figure on one point gives G-code, and a warning about its first layer', async () => {
  const { beads, warnings } = await print(
    transformMesh(coneMesh(8, 0, 10, 32), rotation([180, 0, 0])),
  );
  expect(heightsOf(beads).length).toBeGreaterThanOrEqual(49);
  expect(warnings).toContainEqual(expect.stringMatching(/first layer is (empty|tiny)/));
});

test('a part that does not fit is one error with both sizes', async () => {
  const { errors, files } = await print(block([0, 0, 0], [203.2, 304.8, 12.7]));
  expect(errors).toEqual([expect.stringMatching(/203.2 × 304.8 × 12.7 mm.*220 × 220 × 250 mm/)]);
  expect(files).toEqual([]);
});

test('a model in meters is one error that says so', async () => {
  expect((await print(cube(0.05))).errors).toEqual([expect.stringContaining('not in millimeters')]);
});

test('a model in inches gets a warning that says how to scale it', async () => {
  expect((await print(cube(2))).warnings).toContainEqual(
    expect.stringMatching(/2 × 2 × 2 mm.*25\.4/),
  );
  expect((await print(cube(2), { scale: 5 })).warnings).toEqual([]);
});

test('a printer says when an imported profile overrides its choices', async () => {
  const { warnings } = await evaluate(
    graphOf({
      imported: ['printer.machine'],
      machine: ['printer.machine', { material: 'petg' }, { base: 'imported.printer' }],
    }),
  );
  expect(warnings).toEqual([expect.stringContaining('Profile and Material do not count')]);
});

test('up and scale apply before the part is placed', async () => {
  const { results } = await print(block([0, 0, 0], [5, 2, 9]), { up: 'y', scale: 2 });
  expect(results.get('layers')).toBe(20);
});

test('a list of values gives a file for each', async () => {
  const { files, results } = await print(cube(8), { layerHeight: [0.2, 0.4] });
  expect(files.map((file) => file.name)).toEqual(['part-1.gcode', 'part-2.gcode']);
  expect(results.get('layers')).toEqual([40, 20]);
});
