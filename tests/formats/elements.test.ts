import { describe, expect, test } from 'vitest';
import { importElements } from '../../src/formats/elements/import';
import { createFile } from '../../src/formats/file';
import { skinOf } from '../../src/geometry/elements/elements';
import { meshVolume } from '../../src/geometry/mesh/mesh';

describe('a mesh of elements', () => {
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
