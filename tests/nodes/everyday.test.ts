// Supports, adhesion, adaptive layers, the vase and the report, judged by the G-code that comes of them.

import { describe, expect, test } from 'vitest';
import { adaptiveLevels } from '../../src/geometry/layers/adaptive-levels';
import { joinMeshes, type Mesh } from '../../src/geometry/mesh/mesh';
import { coneMesh, sphereMesh } from '../../src/geometry/mesh/primitives';
import { transformMesh, translation } from '../../src/geometry/transform';
import type { GraphDocument } from '../../src/graph/document';
import type { Json } from '../../src/graph/values';
import { evaluate, example, graphOf, withSettings } from '../support/engine';
import {
  heightsOf,
  parseMoves,
  partBeads,
  textOf,
  volumeOf,
  type GcodeMove,
} from '../support/gcode';
import { binaryStl, block, cube } from '../support/meshes';
import { distanceTo, pointAlong } from '../support/plane';

async function beadsFrom(document: GraphDocument) {
  const report = await evaluate(document);
  const text = report.files.length > 0 ? textOf(report.files[0].bytes) : '';
  const beads = partBeads(text);
  return {
    ...report,
    text,
    beads,
    ofType: (pattern: RegExp) => beads.filter(({ type }) => pattern.test(type)),
  };
}

/** The slicer's nodes laid out flat, so that each of their inputs can be set. */
function slicer(mesh: Mesh, settings: Record<string, Json> = {}) {
  const outline = 'slice.layers';
  const graph = graphOf({
    model: ['input.file'],
    load: ['cluster.load', {}, { file: 'model.value' }],
    slice: ['region.slice', {}, { mesh: 'load.mesh' }],
    shell: ['toolpath.walls', {}, { layers: outline }],
    skins: ['toolpath.skins', {}, { outline, inside: 'shell.inside' }],
    solid: ['toolpath.fill', { density: 100 }, { layers: 'skins.solid' }],
    columns: ['toolpath.supports', {}, { outline }],
    adhesion: ['toolpath.adhesion', { brim: 0 }, { outline, supports: 'columns.area' }],
    merge: [
      'toolpath.merge',
      {},
      {
        paths0: 'shell.paths',
        paths1: 'solid.paths',
        paths2: 'columns.paths',
        paths3: 'adhesion.paths',
      },
    ],
    link: ['toolpath.link', {}, { paths: 'merge.paths', outline }],
    gcode: ['output.gcode', {}, { toolpath: 'link.toolpath' }],
  });
  return beadsFrom(withSettings(graph, { model: binaryStl(mesh), ...settings }));
}

const xsOf = (beads: GcodeMove[]) => beads.map(({ segment }) => segment[1][0]);
const segmentsAt = (beads: GcodeMove[], z: number) =>
  beads.filter((bead) => Math.abs(bead.z - z) < 1e-6).map(({ segment }) => segment);

describe('supports', () => {
  // A roof over a pillar at X 95 to 99, with a floor under the near half of it and the bed under the rest.
  const porch = joinMeshes([
    block([0, 0, 0], [15, 10, 2]),
    block([0, 0, 0], [4, 10, 10]),
    block([0, 0, 10], [30, 10, 2]),
  ]);

  test('keep their gap over and under, and their clearance, and end in an interface', async () => {
    const { ofType, warnings } = await slicer(porch);
    const [support, part] = [ofType(/^Support/), ofType(/^(?!Support)/)];
    const overFloor = support.filter(({ segment }) =>
      segment.some(([x, y]) => x < 108 && Math.abs(y - 110) < 4),
    );
    expect([
      heightsOf(support).at(-1),
      heightsOf(overFloor)[0],
      heightsOf(ofType(/interface/)),
      warnings,
    ]).toEqual([9.8, 2.4, [9.6, 9.8], []]);
    for (const z of [1, 6]) {
      const gaps = segmentsAt(support, z).map((bead) =>
        distanceTo(pointAlong(bead, 0.5), segmentsAt(part, z)),
      );
      expect(Math.min(...gaps)).toBeCloseTo(0.95, 1);
    }
  });

  test('from the bed never stand on the part', async () => {
    const support = (await slicer(porch, { 'columns.from': 'bed' })).ofType(/^Support/);
    expect(
      support.filter(({ segment }) => segment.some(([x, y]) => x < 110 && Math.abs(y - 110) < 5)),
    ).toEqual([]);
    expect(Math.max(...xsOf(support))).toBeGreaterThan(124);
  });

  test('go only under what leans more than the angle', async () => {
    const supportsOf = async (top: number) =>
      (await slicer(coneMesh(4, top, 5, 48))).ofType(/^Support/).length;
    expect([
      await supportsOf(4 + 5 * Math.tan(0.8)),
      (await supportsOf(4 + 5 * Math.tan(1))) > 0,
    ]).toEqual([0, true]);
  });

  test.each([3, 0.1])('catch a point that starts %d mm above the bed', async (height) => {
    const hanging = transformMesh(coneMesh(0, 3, 8, 24), translation([12, 2, height]));
    const { ofType } = await slicer(joinMeshes([cube(4), hanging]));
    const tip = ofType(/perimeter|Gap/i).find(({ segment }) => segment[0][0] > 111);
    const under = segmentsAt(ofType(/^Support/), Math.max((tip?.z ?? 0) - 0.4, 0.2));
    expect(distanceTo(tip?.segment[0] ?? [0, 0], under)).toBeLessThan(0.45);
  });
});

test('a brim touches the part and a skirt keeps off, on the first layer only', async () => {
  const { ofType, beads } = await slicer(cube(10), { 'adhesion.brim': 1.8, 'adhesion.skirt': 1 });
  const loops = ofType(/Skirt/);
  const rights = loops.filter(
    ({ segment, length }) => length > 9 && segment.every(([x]) => x > 114),
  );
  expect(xsOf(rights)).toEqual(
    [120.025, 116.575, 116.125, 115.675, 115.225].map((x) => expect.closeTo(x, 1.6)),
  );
  expect([heightsOf(loops), beads[0].type]).toEqual([[0.2], 'Skirt/Brim']);
});

describe('adaptive layers', () => {
  const ball = sphereMesh(10, 128);

  test('keep the cusp, change gradually, and are thick where they can be', () => {
    const levels = adaptiveLevels(ball, { cusp: 0.1, thinnest: 0.08, thickest: 0.3 });
    levels.slice(1).forEach(({ z, height }, index) => {
      const steepest = Math.max(Math.abs(z - 10), Math.abs(z - height - 10)) / 10;
      expect(height * steepest).toBeLessThan(0.1 + 0.01);
      expect(z - height).toBeCloseTo(levels[index].z, 6);
      expect(height / levels[index].height).toBeLessThanOrEqual(1.3 + 1e-9);
    });
    expect([levels.find(({ z }) => z > 10)?.height, levels.at(-1)?.z]).toEqual([
      0.3,
      expect.closeTo(20, 1),
    ]);
    expect(levels.length).toBeLessThan(0.65 * (20 / 0.1));
  });

  test("print the part's volume, with skins as thick as ever", async () => {
    const settings = { 'slice.cusp': 0.08, 'slice.layerHeight': 0.3, 'columns.enabled': false };
    const cone = coneMesh(10, 5, 3, 64);
    const solid = await slicer(cone, { ...settings, 'skins.top': 100 });
    expect(volumeOf(solid.beads) / ((Math.PI * 3 * 175) / 3)).toBeCloseTo(1, 1.4);
    const skins = (await slicer(cone, { ...settings, 'skins.bottom': 0 })).ofType(/Solid/);
    expect(
      heightsOf(skins.filter(({ segment }) => distanceTo([110, 110], [segment]) < 0.5))[0],
    ).toBeLessThan(3 - 1.2 + 0.15);
  });
});

describe('a spiral vase', () => {
  const vase = (mesh: Mesh) =>
    beadsFrom(
      withSettings(
        graphOf({
          model: ['input.file'],
          load: ['cluster.load', {}, { file: 'model.value' }],
          slice: ['region.slice', {}, { mesh: 'load.mesh' }],
          spiral: ['toolpath.spiral', {}, { layers: 'slice.layers' }],
          gcode: ['output.gcode', {}, { toolpath: 'spiral.toolpath' }],
        }),
        { model: binaryStl(mesh) },
      ),
    );

  test('climbs in one stroke, with the volume of its wall', async () => {
    const { text, beads } = await vase(coneMesh(10, 10, 8, 96));
    const wall = beads.filter(({ z }) => z > 0.8);
    const moves = parseMoves(text);
    const start = moves.findIndex(({ z, fed }) => z > 0.8 && fed > 0);
    expect(
      moves
        .slice(start, start + wall.length)
        .every(({ fed, z }, index) => fed > 0 && z >= moves[start + index - 1].z),
    ).toBe(true);
    expect([volumeOf(wall) / (2 * Math.PI * 9.775 * 0.45 * 7.2), wall.at(-1)?.z]).toEqual([
      expect.closeTo(1, 2),
      8,
    ]);
  });

  test('of two islands is refused', async () => {
    expect((await vase(joinMeshes([cube(5), cube(5, [9, 0, 0])]))).errors).toEqual([
      expect.stringContaining('has 2 islands'),
    ]);
  });
});

test('the report weighs a print, and finds mid-air where supports are off', async () => {
  const model = binaryStl(joinMeshes([cube(4), block([0, 0, 4], [20, 4, 1])]));
  const [held, loose] = await Promise.all(
    [true, false].map((supports) => evaluate(example('supports', { model, supports }))),
  );
  const { mass, cost, filament, time, layers } = held.outputs('report');
  const grams = (Number(held.outputs('gcode').filament) * Math.PI * 0.875 ** 2 * 1.24) / 1000;
  expect([mass, cost, filament, layers]).toEqual([
    expect.closeTo(grams, 6),
    expect.closeTo(grams / 40, 6),
    expect.closeTo(Number(held.outputs('gcode').filament), 6),
    25,
  ]);
  expect(Number(time) / Number(held.outputs('gcode').minutes)).toBeCloseTo(1, 1);
  // Without them, all that is laid in the ledge's first layer hangs: its area over the width of a bead.
  expect([
    held.results.get('inAir'),
    Number(loose.results.get('inAir')) / ((16 * 4) / 0.45),
  ]).toEqual([0, expect.closeTo(1, 0.8)]);
});
