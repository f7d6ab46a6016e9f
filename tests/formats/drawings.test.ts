import { describe, expect, test } from 'vitest';
import { importDrawing } from '../../src/formats/drawing/import-drawing';
import { writeSvg } from '../../src/formats/drawing/write-svg';
import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { subtract } from '../../src/geometry/plane/clipper';
import { regionArea, regionBox } from '../../src/geometry/plane/region';
import { rectangle } from '../support/plane';

function open(text: string, unit?: number) {
  const drawing = importDrawing(createFile('drawing', encodeText(text)), unit);
  const { min, max } = regionBox(drawing.region);
  return {
    ...drawing,
    area: regionArea(drawing.region),
    box: [min[0], min[1], max[0], max[1]].map((value) => +value.toFixed(2) + 0),
  };
}

const svg = (body: string, page = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${page}>${body}</svg>`;

describe('SVG', () => {
  test.each([
    ['a mm page', 'width="100mm" height="50mm" viewBox="0 0 200 100"', 100],
    ['a px page', 'width="377.9528px" height="188.9764"', 188.9764],
    ['a page in inches with a shifted viewBox', 'height="1.968504in" viewBox="0 0 10 5"', 5],
  ])('a 50 mm square on %s', (_, page, side) => {
    expect(open(svg(`<rect width="${side}" height="${side}"/>`, page))).toMatchObject({
      box: [0, 0, 50, 50],
      warnings: [],
    });
  });

  test('a square with only a viewBox shows the scale that was assumed, which can be set', () => {
    const text = svg('<rect width="50" height="50"/>', 'viewBox="0 0 50 50"');
    expect(open(text)).toMatchObject({
      box: [0, 0, 13.23, 13.23],
      warnings: [expect.stringMatching(/0\.2646 mm.*13\.2 × 13\.2 mm/)],
    });
    expect(open(text, 1)).toMatchObject({ box: [0, 0, 50, 50], warnings: [] });
  });

  test.each([
    ['<circle cx="50" cy="50" r="20"/>', 400 * Math.PI],
    ['<ellipse rx="20" ry="5" transform="rotate(30) scale(2)"/>', 400 * Math.PI],
    ['<rect width="40" height="20" rx="5"/>', 700 + 25 * Math.PI],
    ['<path d="M0 0q15 30 30 0z"/>', 300],
    ['<path d="M0 0H30V30H0zM10 10h10v10h-10z"/>', 900],
    ['<g style="fill-rule:evenodd"><path d="M0 0H30V30H0zM10 10h10v10h-10z"/></g>', 800],
    [
      '<style>.a{fill:none}</style><rect class="a" width="30" height="30"/><rect class="a" x="10" y="10" width="10" height="10"/>',
      800,
    ],
    [
      '<style>/* cut */ .a{fill:none}</style><path class="a" d="M0 0H30V30H0zM10 10h10v10h-10z"/>',
      800,
    ],
    ['<path style="/* cut */ fill:none" d="M0 0H30V30H0zM10 10h10v10h-10z"/>', 800],
    ['<path fill="transparent" d="M0 0H30V30H0zM10 10h10v10h-10z"/>', 800],
    ['<g fill="none"><polyline points="0,0 30,0 30,30"/><line x2="30" y2="30"/></g>', 450],
    [
      '<defs><rect id="a" width="5" height="5"/></defs><use xlink:href="#a"/><use href="#a" x="9"/><circle r="9" display="none"/>',
      50,
    ],
  ])('%s', (body, area) => expect(open(svg(body)).area / area).toBeCloseTo(1, 2.7));

  test('is not mirrored', () => {
    expect(
      open(svg('<g transform="translate(10)"><rect width="20" height="10"/></g>')).box,
    ).toEqual([10, 90, 30, 100]);
  });

  test('says what it leaves out, and refuses what never ends', () => {
    expect(open(svg('<rect width="5" height="5"/><text>a</text>')).warnings).toEqual([
      expect.stringContaining('text cannot be read'),
    ]);
    expect(() => open(svg('<g id="a"><use href="#a"/><use href="#a"/></g>'))).toThrow(
      /holds itself/,
    );
    expect(() => open(svg('<path d="M0 0L1"/>'))).toThrow(/path in it is broken/);
    expect(() => open(svg('<rect width="5" height="5"/>').slice(0, -6))).toThrow(
      /cut short|broken XML/,
    );
  });
});

describe('DXF', () => {
  const dxf = (entities: string, unit = 4, blocks = '') =>
    `0 SECTION 2 HEADER 9 $INSUNITS 70 ${unit} 0 ENDSEC 0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF `.replace(
      / +/g,
      '\r\n',
    );
  const arc = '0 ARC 10 1 20 0 40 1 50 0 51 180';
  const diameter = '0 LINE 10 2 20 0 11 0 21 0';

  test('chains lines and arcs in any order, in its own unit', () => {
    const { area, box, warnings } = open(dxf(`${diameter} ${arc} ${diameter}`, 1));
    expect([area / 25.4 ** 2, box, warnings]).toEqual([
      expect.closeTo(Math.PI / 2, 2.5),
      [0, 0, 50.8, 25.4],
      [],
    ]);
    expect(open(dxf(`${arc} ${diameter}`, 0)).warnings).toEqual([
      expect.stringContaining('taken as millimeters'),
    ]);
  });

  test.each([
    ['a ring', '0 CIRCLE 10 0 20 0 40 20 0 CIRCLE 10 1 20 0 40 10', 300 * Math.PI],
    ['an ellipse', '0 ELLIPSE 10 0 20 0 11 0 21 20 40 0.5 41 0 42 6.283185307', 200 * Math.PI],
    [
      'a slot of bulges',
      '0 LWPOLYLINE 70 1 10 0 20 0 10 30 20 0 42 1 10 30 20 20 10 0 20 20 42 1',
      600 + 100 * Math.PI,
    ],
    [
      'an old polyline',
      '0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 20 20 0 0 SEQEND',
      50 * Math.PI,
    ],
    [
      'a rational spline',
      `0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 ${Math.SQRT1_2} 41 1 10 20 20 0 10 20 20 20 10 0 20 20 0 LWPOLYLINE 10 0 20 20 10 0 20 0 10 20 20 0`,
      100 * Math.PI,
    ],
  ])('%s', (_, entities, area) => expect(open(dxf(entities)).area / area).toBeCloseTo(1, 2.7));

  test('places blocks, and mirrors what is seen from behind', () => {
    const blocks = '0 BLOCK 2 A 10 1 20 0 0 CIRCLE 10 3 20 0 40 1 0 ENDBLK';
    expect(open(dxf('0 INSERT 2 A 10 10 20 10 41 2 42 2 50 90', 4, blocks)).box).toEqual([
      8, 12, 12, 16,
    ]);
    expect(open(dxf('0 CIRCLE 10 5 20 0 40 1 230 -1')).box).toEqual([-6, -1, -4, 1]);
    expect(() => open(dxf('0 INSERT 2 A', 4, '0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK'))).toThrow(
      /holds itself/,
    );
  });

  test('says what is open or left out, and refuses a file that is cut short', () => {
    expect(open(dxf(`${arc} 0 HATCH`)).warnings).toEqual([
      expect.stringContaining('HATCH'),
      expect.stringContaining('1 open line'),
    ]);
    expect(() => open(dxf(arc).slice(0, -22))).toThrow(/cut short/);
  });
});

test('our own SVG reads back at its size, with its holes where they were', () => {
  const plate = subtract(rectangle(0, 0, 50, 30), rectangle(5, 20, 10, 5));
  const { region, warnings } = open(writeSvg(plate, 'plate'));
  expect([regionArea(subtract(region, plate)), regionArea(region), warnings]).toEqual([
    0,
    1450,
    [],
  ]);
});
