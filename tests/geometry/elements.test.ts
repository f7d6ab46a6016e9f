import { crc32, inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { importElements } from '../../src/formats/elements/import';
import { createFile, type FileData } from '../../src/formats/file';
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
import type { Layers } from '../../src/geometry/layers/layers';
import { Mark, meshVolume, triangleArea } from '../../src/geometry/mesh/mesh';
import { regionArea, ringArea } from '../../src/geometry/plane/region';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { markByAngle, markByDelay } from '../../src/optimize/overhang/element-marks';
import { CUBE_CUTS, cubesAt, placesIn } from '../support/elements';
import { evaluate, graphOf } from '../support/engine';
import { gridOf, HOST } from '../support/mechanics';
import { densityOn } from '../support/overhangs';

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

describe('import', () => {
  const CORNERS = [
    '0 0 0',
    '2 0 0',
    '2 1 0',
    '0 1 0',
    '0 0 1.5',
    '2 0 1.5',
    '2 1 1.5',
    '0 1 1.5',
    '1 0.5 3',
  ];
  const NODES = CORNERS.map((place, node) => `${10 + node}, ${place.replaceAll(' ', ', ')}`).join(
    '\n',
  );
  const ABAQUS = `*Heading\nA house\n*Node, nset=all\n${NODES}\n** its walls\n*ELEMENT, TYPE=C3D8R\n1, 10, 11, 12, 13,\n14, 15, 16, 17\n*Element, type=CPS4\n7, 10, 11, 12, 13\n*Element, type=C3D5\n2, 17, 16, 15, 14, 18\n*Node Print\nU\n`;
  const vtk = (cells: string) =>
    `# vtk DataFile Version 3.0\nhouse\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 9 float\n${CORNERS.join('\n')}\n${cells}\nCELL_TYPES 3\n12\n5\n14\n`;
  const VTK = vtk('CELLS 3 19\n8 0 1 2 3 4 5 6 7\n3 0 1 2\n5 4 5 6 7 8');
  const TABLE = 'id,a,b,c,d,e,f,g,h\n1,10,11,12,13,14,15,16,17\n2,14,15,16,17,18,0,0,0\n';
  const read = (text: string, nodes?: string) =>
    importElements(
      createFile('mesh', Buffer.from(text)),
      nodes === undefined ? undefined : createFile('nodes', Buffer.from(nodes)),
    );

  test.each<[string, string, string?]>([
    ['Abaqus, with a pyramid that is inside out', ABAQUS],
    ['Abaqus from Windows', `\ufeff${ABAQUS.replaceAll('\n', '\r\n')}`],
    ['VTK', VTK],
    [
      'VTK 5',
      vtk(
        'CELLS 4 16\nOFFSETS vtktypeint64\n0 8 11 16\nCONNECTIVITY vtktypeint64\n0 1 2 3 4 5 6 7 0 1 2 4 5 6 7 8',
      ),
    ],
    ['tables', TABLE, NODES],
    [
      'tables with semicolons and decimal commas',
      TABLE.replaceAll(',', ';'),
      `Nodes\n${NODES.replaceAll(',', ';').replaceAll('.', ',')}`,
    ],
  ])('reads a house from %s', (_, text, nodes) => {
    const elements = read(text, nodes);
    expect([[...elements.ends], meshVolume(skinOf(elements))]).toEqual([
      [8, 13],
      expect.closeTo(4, 12),
    ]);
  });

  test.each([
    [ABAQUS.replace('14, 18', '14, 19'), /line 20 is on node 19, which is not given/],
    [ABAQUS.replace('11, 2, 0, 0', '11, 2, o, 0'), /line 5 has "o" where a number/],
    [`${ABAQUS}*Instance, name=a\n1., 0., 0.\n`, /moves a part/],
    [`*Include, input=mesh.inp\n`, /\*INCLUDE that is not read/],
    [VTK.replace('7 8', '7 9'), /cell 2 is on a point that is not given/],
    [VTK.replace('POINTS 9', 'POINTS 900000000'), /too short/],
    [VTK.slice(0, -30), /cut short/],
    [TABLE, /needs Nodes too/],
  ])('refuses a damaged file with its cause (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('blames the table of nodes for its own faults', () => {
    expect(() => read(TABLE, `id,z,y,x\n${NODES}`)).toThrow(/"nodes": its columns must be/);
    expect(() => read(TABLE, `${NODES}\n10, 1, 1, 1`)).toThrow(/"nodes": node 10 is given again/);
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
      await Workspace.lend(HOST, async (workspace) =>
        markByDelay(ledge, [0, 0, 1], 45, 0.5, workspace),
      ),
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

test('layer images are sound PNG files, white where the part is, and a part that is too large is refused', async () => {
  const run = (width: number) =>
    evaluate(
      graphOf({
        cone: ['solid.cone', {}],
        slice: ['region.slice', { layerHeight: 1 }, { mesh: 'cone.mesh' }],
        images: ['output.images', { pixel: 0.1, width, height: 300 }, { layers: 'slice.layers' }],
      }),
    );
  const { files, outputs } = await run(403);
  const [entries, { layers }] = [
    unzipSync((files[0] as FileData).bytes),
    outputs('slice').layers as Layers,
  ];
  expect(Object.keys(entries)).toHaveLength(layers.length + 1);

  const [image, chunks] = [Buffer.from(entries['00003.png']), new Map<string, Buffer>()];
  for (let at = 8; at < image.length; at += 12 + image.readUInt32BE(at)) {
    const body = image.subarray(at + 4, at + 8 + image.readUInt32BE(at));
    expect(image.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    chunks.set(body.toString('latin1', 0, 4), body.subarray(4));
  }
  const bits = inflateSync(chunks.get('IDAT') ?? '');
  expect([chunks.get('IHDR')?.readUInt32BE(0), bits.length]).toEqual([403, 300 * 52]);
  expect(
    (0.01 * sum([...bits], (byte) => byte.toString(2).replaceAll('0', '').length)) /
      regionArea(layers[2].region),
  ).toBeCloseTo(1, 2);
  expect((await run(50)).errors.join()).toMatch(/screen only 5 × 30 mm/);
});
