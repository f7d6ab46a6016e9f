import { expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import { layersVolume } from '../../src/geometry/layers/layers';
import { createMesh, meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import { regionArea } from '../../src/geometry/plane/region';
import { evaluate, graphOf, type NodeSketch, type Sketches } from '../support/engine';
import { partBeads, textOf, volumeOf } from '../support/gcode';
import { facets, tripleProduct, triples } from '../support/meshes';
import { runWith } from '../support/run-node';

async function build(sketches: Sketches) {
  const { outputs, errors } = await evaluate(graphOf(sketches));
  expect(errors).toEqual([]);
  return outputs;
}

/** The volume of a mesh, which must have each edge as often one way as the other. */
function solidVolume(mesh: Mesh): number {
  const edges = facets(mesh).flatMap((face) =>
    face.map((corner, index) => [corner, face[(index + 1) % 3]]),
  );
  const sorted = (pairs: number[][][]) => pairs.map(String).toSorted().join(' ');
  expect(sorted(edges) === sorted(edges.map((edge) => edge.toReversed())), 'is closed').toBe(true);
  return sum(facets(mesh), tripleProduct) / 6;
}

const SQUARE: NodeSketch = ['curve.polygon', { radius: 10, sides: 4 }];

test.each([
  { twist: 0, taper: 1 },
  { twist: 270, taper: 1 },
  { twist: -90, taper: 0.5 },
  { twist: 0, taper: 0 },
])('an extrusion with %o has the volume of its frustum', async (values) => {
  const outputs = await build({
    square: SQUARE,
    body: ['solid.extrude', { height: 30, ...values }, { region: 'square.curve' }],
  });
  const frustum = (200 * 30 * (1 + values.taper + values.taper ** 2)) / 3;
  expect(solidVolume(outputs('body').mesh) / frustum).toBeCloseTo(1, 2);
});

test("a revolved profile has Pappus's volume, and a loft that of its frustum", async () => {
  const outputs = await build({
    corners: [
      'curve.points',
      {
        coordinates: [
          [10, 0, 0],
          [14, 0, 0],
          [14, 0, 5],
          [10, 0, 5],
        ],
      },
    ],
    profile: ['curve.polyline', { closed: true }, { points: 'corners.points' }],
    ring: ['solid.revolve', { segments: 256 }, { profile: 'profile.curve' }],
    rims: [
      'curve.circle',
      {
        radius: [10, 5],
        center: [
          [0, 0, 0],
          [0, 0, 12],
        ],
        segments: 256,
      },
    ],
    cone: ['solid.loft', {}, { curves: 'rims.curve' }],
  });
  expect(solidVolume(outputs('ring').mesh) / (2 * Math.PI * 12 * 20)).toBeCloseTo(1, 3);
  expect(solidVolume(outputs('cone').mesh) / ((Math.PI * 12 * 175) / 3)).toBeCloseTo(1, 3);
});

test('a spline goes through its points, and a curve is divided evenly', async () => {
  const coordinates = [
    [0, 0, 0],
    [10, 0, 0],
    [10, 10, 0],
  ];
  const outputs = await build({
    corners: ['curve.points', { coordinates }],
    spline: ['curve.spline', { steps: 4 }, { points: 'corners.points' }],
    line: ['curve.polyline', {}, { points: 'corners.points' }],
    divided: ['curve.divide', { count: 4 }, { curves: 'line.curve' }],
  });
  const { positions } = outputs('spline').curve;
  expect([0, 4, 8].map((index) => triples(positions)[index])).toEqual(coordinates);
  expect(outputs('divided').length).toBe(20);
  expect(outputs('divided').points.map(({ xyz }) => xyz)).toEqual([
    [0, 0, 0],
    [5, 0, 0],
    [10, 0, 0],
    [10, 5, 0],
    [10, 10, 0],
  ]);
});

test.each([
  ['union', 1500],
  ['difference', 500],
  ['intersection', 500],
])('the %s of two cubes that half overlap', async (operation, volume) => {
  const outputs = await build({
    cube: ['solid.box', { width: 10, depth: 10, height: 10 }],
    moved: ['mesh.transform', { move: [5, 0, 0] }, { geometry: 'cube.mesh' }],
    both: ['mesh.boolean', { operation }, { first: 'cube.mesh', second: 'moved.geometry' }],
  });
  expect(solidVolume(outputs('both').mesh)).toBeCloseTo(volume);
});

test('arrays repeat a box, and its mass properties are those of the textbook', async () => {
  const outputs = await build({
    box: ['solid.box', { width: 10, depth: 20, height: 30 }],
    row: ['array.linear', { count: 3, step: [25, 0, 0] }, { geometry: 'box.mesh' }],
    ring: ['array.polar', { count: 4, radius: 40 }, { geometry: 'box.mesh' }],
    mass: ['mesh.mass', { density: 2 }, { mesh: 'box.mesh' }],
  });
  expect(meshBox(outputs('row').geometry)).toEqual({ min: [-5, -10, 0], max: [55, 10, 30] });
  expect(meshBox(outputs('ring').geometry)).toEqual({ min: [-45, -45, 0], max: [45, 45, 30] });
  expect(solidVolume(outputs('ring').geometry)).toBeCloseTo(4 * 6000);
  const { mass, center, inertia } = outputs('mass');
  expect([mass, ...center.xyz, ...inertia.xyz]).toEqual(
    [12, 0, 0, 15, 1300, 1000, 500].map((value) => expect.closeTo(value)),
  );
});

test.each([
  ['field.sphere', { radius: 10, center: [0, 0, 10] }, (4000 * Math.PI) / 3],
  ['field.box', { size: [20, 16, 12], center: [0, 0, 6] }, 20 * 16 * 12],
])('%s has its volume, meshed and sliced', async (type, values, volume) => {
  const outputs = await build({
    shape: [type, values],
    meshed: ['field.mesh', { step: 0.5 }, { field: 'shape.field' }],
    sliced: ['field.slice', { step: 0.5, layerHeight: 0.4 }, { field: 'shape.field' }],
  });
  expect(Math.abs(solidVolume(outputs('meshed').mesh) / volume - 1)).toBeLessThan(0.01);
  expect(Math.abs(layersVolume(outputs('sliced').layers) / volume - 1)).toBeLessThan(0.01);
});

test('a thin gyroid sheet has the volume of its area times its thickness', async () => {
  const outputs = await build({
    sheet: ['field.gyroid', { period: 20, thickness: 1 }],
    cell: ['solid.box', { width: 20, depth: 20, height: 20 }],
    sliced: [
      'field.slice',
      { step: 0.25, layerHeight: 0.5 },
      { field: 'sheet.field', bounds: 'cell.mesh' },
    ],
  });
  // One cell holds 3.0917 times its side squared (Schoen, "Infinite Periodic Minimal Surfaces Without Self-Intersections").
  expect(Math.abs(layersVolume(outputs('sliced').layers) / (3.0917 * 400) - 1)).toBeLessThan(0.03);
});

test('a climbing curve is printed as drawn, with a bead of the given section', async () => {
  const coordinates = [
    [100, 100, 0],
    [130, 100, 0],
    [130, 140, 0.3],
    [100, 140, 0.6],
  ];
  const outputs = await build({
    corners: ['curve.points', { coordinates }],
    line: ['curve.polyline', {}, { points: 'corners.points' }],
    beads: ['toolpath.curves', { layerHeight: 0.3, lineWidth: 0.6 }, { curves: 'line.curve' }],
    gcode: ['output.gcode', {}, { toolpath: 'beads.toolpath' }],
  });
  const beads = partBeads(textOf(outputs('gcode').file.bytes));
  expect(beads.map(({ segment, z }) => [...segment[1], z])).toEqual([
    [130, 100, 0.3],
    [130, 140, 0.6],
    [100, 140, 0.9],
  ]);
  expect(volumeOf(beads)).toBeCloseTo(100 * 0.3 * 0.6, 1);
});

test('Offset Solid says so when its mesh is empty', async () => {
  const mesh = createMesh(new Float64Array(0), new Uint32Array(0));
  await expect(runWith('mesh.offset', { mesh })).rejects.toThrow('The mesh is empty.');
});

test('offsets and booleans work on regions, on layers, and between the two', async () => {
  const { outputs, errors } = await evaluate(
    graphOf({
      box: ['solid.box', { height: 10 }],
      layers: ['region.slice', { layerHeight: 1 }, { mesh: 'box.mesh' }],
      section: ['region.section', {}, { mesh: 'box.mesh' }],
      inset: ['region.offset', { distance: -5 }, { shape: 'section.region' }],
      grown: ['region.offset', { distance: 1, corners: 'sharp' }, { shape: 'layers.layers' }],
      tube: [
        'region.boolean',
        { operation: 'difference' },
        { first: 'grown.shape', second: 'inset.shape' },
      ],
      thin: ['region.slice', { layerHeight: 0.3 }, { mesh: 'box.mesh' }],
      mixed: ['region.boolean', {}, { first: 'layers.layers', second: 'thin.layers' }],
      misused: ['toolpath.walls', {}, { layers: 'inset.shape' }],
    }),
  );
  expect(regionArea(outputs('inset').shape)).toBe(100);
  expect(layersVolume(outputs('tube').shape)).toBe(10 * (22 * 22 - 100));
  expect(errors).toEqual([
    expect.stringMatching(/^Region Boolean \(mixed\): The layers do not line up/),
    'Walls (misused): Layers needs layers, but gets a region.',
  ]);
});

test('Transform scales, rotates and moves, about the origin or the center', async () => {
  const values = { scale: 2, rotate: [0, 90, 0], move: [1, 0, 0] };
  const { outputs } = await evaluate(
    graphOf({
      box: ['solid.box', { width: 2, depth: 4, height: 6 }],
      origin: ['mesh.transform', values, { geometry: 'box.mesh' }],
      center: ['mesh.transform', { ...values, pivot: 'center' }, { geometry: 'box.mesh' }],
    }),
  );
  expect(meshBox(outputs('origin').geometry)).toEqual({ min: [1, -4, -2], max: [13, 4, 2] });
  expect(meshBox(outputs('center').geometry)).toEqual({ min: [-5, -4, 1], max: [7, 4, 5] });
});
