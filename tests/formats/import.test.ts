import { strToU8 } from 'fflate';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inputFault } from '../../src/base/errors';
import { writeStl } from '../../src/formats/stl';
import { boxSize } from '../../src/geometry/box';
import {
  joinMeshes,
  meshArea,
  meshBox,
  meshVolume,
  triangleCount,
} from '../../src/geometry/mesh/mesh';
import { sphereMesh } from '../../src/geometry/mesh/primitives';
import {
  archive3mf,
  binaryStl,
  block,
  cube,
  facets,
  modelXml,
  objectXml,
  objText,
  picture,
  plyFile,
  read,
  textStl,
} from '../support/meshes';

const brick = block([1, 2, 3], [4, 5, 6]);
const ball = sphereMesh(10, 12);

const FORMATS = {
  'binary STL': binaryStl,
  'our own STL': writeStl,
  'text STL': (mesh) => strToU8(textStl(mesh)),
  OBJ: (mesh) => strToU8(objText(mesh)),
  'text PLY': (mesh) => plyFile(mesh, 'ascii'),
  'little-endian PLY': (mesh) => plyFile(mesh, 'binary_little_endian'),
  'big-endian PLY': (mesh) => plyFile(mesh, 'binary_big_endian'),
  '3MF': (mesh) => archive3mf(modelXml(objectXml(1, mesh), '<item objectid="1"/>')),
} satisfies Record<string, typeof writeStl>;

function expectBrick(content: Uint8Array | string): void {
  const { mesh, warnings } = read(content, 'misnamed.txt');
  expect({ faces: facets(mesh), warnings }).toEqual({ faces: facets(brick), warnings: [] });
}

describe.each(Object.entries(FORMATS))('%s', (name, write) => {
  test('is recognized by its content', () => expectBrick(write(brick)));

  test('is refused when it is cut short', () => {
    const bytes = write(ball);
    // An OBJ file has no end mark, so only a cut that leaves vertices unused can be told.
    for (const share of name === 'OBJ' ? [0.8, 0.9] : [0.3, 0.6, 0.9]) {
      const cut = bytes.slice(0, Math.floor(share * bytes.length));
      const unfinished = cut.at(-1) === 10 && name === 'OBJ' ? cut.slice(0, -1) : cut;
      expect(() => read(unfinished)).toThrow(/^Cannot read "part.stl": .*cut short/);
    }
  });

  test('gives a mesh or a clear error when bytes are damaged', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = write(brick);
        for (const [place, value] of changes) bytes[place % bytes.length] = value;
        expect(inputFault(() => read(bytes)) ?? 'Cannot read').toMatch(/^Cannot read/);
      }),
      { numRuns: 300 },
    );
  });
});

describe.each([
  ['STL', textStl(brick)],
  ['OBJ', objText(brick)],
  ['PLY', Buffer.from(plyFile(brick, 'ascii')).toString()],
])('text %s as editors save it', (_, text) => {
  test.each([
    ['a byte-order mark', strToU8(`\uFEFF${text}`)],
    ['UTF-16', new Uint8Array(Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['UTF-16, big-endian', new Uint8Array(Buffer.from(`\uFEFF${text}`, 'utf16le').swap16())],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['tabs and blank lines', text.replaceAll(' ', '\t').replaceAll('\n', ' \n\n')],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['no final line ending', text.trimEnd()],
  ])('%s', (_variant, content) => expectBrick(content));
});

describe('STL', () => {
  test('a binary file may start with "solid"', () => expectBrick(binaryStl(brick, 'solid part')));
  test('keywords may be upper case', () => expectBrick(textStl(brick).toUpperCase()));
  test('a closed mesh needs no "endsolid"', () =>
    expectBrick(textStl(brick).replace(/endsolid.*/, '')));
  test('a count of zero is filled in', () => expectBrick(binaryStl(brick).fill(0, 80, 84)));

  test('a text file may hold several solids', () => {
    expect(meshVolume(read(textStl(cube(1)) + textStl(cube(2, [5, 0, 0]))).mesh)).toBeCloseTo(9);
  });

  test('a decimal comma is named with its line', () => {
    expect(() => read(textStl(cube(1.5)).replaceAll('.', ','))).toThrow(
      /line 5 has "1,5".*decimal points/,
    );
  });
});

describe('OBJ', () => {
  test('negative indices count back from the vertices so far', () => {
    const { mesh } = read(objText(cube(1), -8) + objText(cube(1, [3, 0, 0]), -8));
    expect([triangleCount(mesh), meshVolume(mesh), meshBox(mesh).max[0]]).toEqual([
      24,
      expect.closeTo(2),
      4,
    ]);
  });

  test('no triangle leaves a concave face, which may go on over lines', () => {
    // A U-shaped prism, with a corner in line with its neighbors.
    const outline = ['0 0', '1.5 0', '3 0', '3 3', '2 3', '2 1', '1 1', '1 3', '0 3'];
    const numbers = outline.map((_, index) => index + 1);
    const text = [
      ...[0, 2].flatMap((z) => outline.map((point) => `v ${point} ${z}`)),
      'mtllib C:\\models\\',
      `f ${numbers.toReversed().join('/1/1 \\\n')}/1/1`,
      `f ${numbers.map((number) => number + 9).join(' ')} # the top`,
      ...numbers.map(
        (number) => `f ${number} ${(number % 9) + 1} ${(number % 9) + 10} ${number + 9}`,
      ),
    ].join('\n');
    const { mesh, warnings } = read(text);
    expect([meshArea(mesh), meshVolume(mesh), warnings]).toEqual([
      2 * 7 + 2 * 16,
      expect.closeTo(14),
      [],
    ]);
  });

  test('a face on a missing vertex is refused', () => {
    expect(() => read(`${objText(brick)}f 1 2 99\n`)).toThrow(/vertex that the file does not have/);
  });
});

describe('PLY', () => {
  test.each([{ newline: '\r\n' }, { comment: '立方体，单位为毫米' }])(
    'a binary header with %o',
    (header) => {
      const { mesh } = read(plyFile(cube(1), 'binary_little_endian', header));
      expect([triangleCount(mesh), meshVolume(mesh)]).toEqual([12, expect.closeTo(1)]);
    },
  );

  test('triangle strips alternate their winding', () => {
    const header =
      'ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z';
    const strips = 'element tristrips 1\nproperty list int int vertex_indices\nend_header';
    const { mesh, warnings } = read(
      `${header}\n${strips}\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n9 0 2 1 3 -1 1 3 0 2\n`,
    );
    expect([meshVolume(mesh), warnings]).toEqual([expect.closeTo(1 / 6), []]);
  });
});

describe('3MF', () => {
  const shift = (x: number) => `transform="1 0 0 0 1 0 0 0 1 ${x} 0 0"`;

  test('inches apply to meshes and to transforms', () => {
    const build = `<item objectid="1"/><item objectid="1" ${shift(3)}/>`;
    const { mesh } = read(archive3mf(modelXml(objectXml(1, cube(1)), build, 'inch')));
    const places = [...new Set(mesh.positions.filter((_, index) => index % 3 === 0))].toSorted(
      (a, b) => a - b,
    );
    expect(boxSize(meshBox(mesh))[0]).toBeCloseTo(101.6);
    expect(places[2] - places[1]).toBeCloseTo(50.8);
  });

  test('components reach into other parts, whose ids are their own', () => {
    const components = `<component p:path="/3D/a.model" objectid="1"/><component p:path="/3D/b%20b.model" objectid="1" ${shift(10)}/>`;
    const root = modelXml(
      `<object id="1"><components>${components}</components></object>`,
      `<item objectid="1" ${shift(5)}/>`,
    );
    const parts = {
      '3D/a.model': modelXml(objectXml(1, cube(2)), ''),
      '3D/b b.model': modelXml(objectXml(1, cube(3)), ''),
    };
    const { mesh } = read(archive3mf(root, parts));
    expect([meshVolume(mesh), meshBox(mesh)]).toEqual([
      expect.closeTo(35),
      { min: [5, 0, 0], max: [18, 3, 3] },
    ]);
  });

  test('a mirroring transform mirrors, and the volume stays positive', () => {
    const item = '<item objectid="1" transform="-1 0 0 0 1 0 0 0 1 0 0 0"/>';
    const { mesh, warnings } = read(archive3mf(modelXml(objectXml(1, brick), item)));
    expect([meshBox(mesh).min[0], meshVolume(mesh), warnings]).toEqual([
      -5,
      expect.closeTo(120),
      [],
    ]);
  });

  test("another slicer's modifier is left out, and its negative volume refused", () => {
    const model = modelXml(
      objectXml(1, joinMeshes([cube(2), cube(9, [5, 0, 0])])),
      '<item objectid="1"/>',
    );
    const withVolume = (type: string) => {
      const volume = `<volume firstid="12" lastid="23"><metadata key="volume_type" value="${type}"/></volume>`;
      return archive3mf(model, {
        'Metadata/Slic3r_PE_model.config': `<config><object id="1">${volume}</object></config>`,
      });
    };
    const { mesh, warnings } = read(withVolume('ParameterModifier'));
    expect([meshVolume(mesh), warnings]).toEqual([
      expect.closeTo(8),
      [expect.stringContaining('Left out 1 shape')],
    ]);
    expect(() => read(withVolume('NegativeVolume'))).toThrow(/negative volume/);
  });

  test('an object that contains itself is refused', () => {
    const object = '<object id="1"><components><component objectid="1"/></components></object>';
    expect(() => read(archive3mf(modelXml(object, '<item objectid="1"/>')))).toThrow(
      /contain themselves/,
    );
  });
});

test.each([
  [new Uint8Array(0), 'it is empty'],
  [picture(), 'it is a PNG picture'],
  ['Dear printer,\nplease print this.', 'not a mesh in any format'],
  ['<!DOCTYPE html><html></html>', 'it is a web page'],
  ['v 0 0 0\nv 1 1 1\n', 'it has no faces'],
  [binaryStl(brick).fill(255, 100, 104), 'not a finite number'],
])('what is not a mesh is named (%#)', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
