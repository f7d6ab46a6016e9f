import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { createTable } from '../../src/base/table';
import { writeCsv } from '../../src/formats/csv';
import { writeSvg } from '../../src/formats/drawing/write-svg';
import { MESH_FORMATS, writeMesh } from '../../src/formats/export-mesh';
import { parseXml } from '../../src/formats/xml';
import { sliceMesh } from '../../src/geometry/layers/slice';
import { meshBox, meshVolume } from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { regionArea } from '../../src/geometry/plane/region';
import { block, cube, facets, read, soup, textStl } from '../support/meshes';
import { rectangle } from '../support/plane';

describe('exports', () => {
  const title = '"/><script>&amp;\n</title>\r\nv 9 9 9\nend_header\n\0\\';

  test.each(MESH_FORMATS)('%s reads back, whatever its title', (format) => {
    const { mesh, warnings } = read(writeMesh(block([1e-7, -2, 3], [4, 5, 100]), format, title));
    expect([meshVolume(mesh), meshBox(mesh).max, warnings]).toEqual([
      expect.closeTo(2000, 3),
      [expect.closeTo(4, 5), 3, 103],
      [],
    ]);
  });

  test('a title stays within its XML attribute or element', () => {
    const model = parseXml(
      strFromU8(
        unzipSync(writeMesh(block([0, 0, 0], [1, 1, 1]), '3mf', title))['3D/3dmodel.model'],
      ),
    );
    expect(model.children[0].children[0].attributes).toEqual({
      id: '1',
      type: 'model',
      name: '"/><script>&amp; </title> v 9 9 9 end_header \\',
    });
    expect(
      parseXml(writeSvg(rectangle(0, 0, 1, 1), title)).children.map(({ tag, children }) => [
        tag,
        children,
      ]),
    ).toEqual([
      ['title', []],
      ['path', []],
    ]);
  });

  test('a heading stays within its CSV cell, and is no formula', () => {
    const table = createTable(
      ['a', 'b', 'c'].map((name) => ({ name, values: new Float64Array([-0.1 - 0.2]) })),
    );
    expect(writeCsv(table, ['=1+1', 'x","y\nz'])).toBe('\'=1+1,"x"",""y\nz",c\n-0.3,-0.3,-0.3\n');
  });
});

test('every format gives the same slices, and so do corners that are a little apart', () => {
  const ball = sphereMesh(10, 24);
  const jittered = soup(
    facets(ball).map((face, index) =>
      face.map((corner) => corner.map((value, axis) => value + 1e-5 * Math.sin(index * 7 + axis))),
    ),
  );
  const files = [
    ...MESH_FORMATS.map((format) => writeMesh(ball, format, '')),
    textStl(ball),
    textStl(jittered),
  ];
  const areas = files.map((file) =>
    sliceMesh(read(file).mesh, [3.1], 0).map(({ region, widestGap }) => [
      regionArea(region).toFixed(1),
      widestGap,
    ]),
  );
  expect(areas).toEqual(files.map(() => areas[0]));

  const ply = writeMesh(cube(1), 'ply', '');
  expect([
    writeMesh(cube(1), 'stl', '').length,
    ply.length - Buffer.from(ply).indexOf('end_header\n') - 11,
  ]).toEqual([84 + 50 * 12, 12 * 8 + 13 * 12]);
});
