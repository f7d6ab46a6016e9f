import { expect, test } from 'vitest';
import { checkEndCode } from '../../src/formats/gcode/review-code';
import { readExampleCode } from '../../src/formats/gcode/example';

const lines = (...rows: string[]) => rows.join('\n');

test('START and END lines mark the print', () => {
  const text = lines(
    'G28',
    'M109 S201',
    'G1 X9 E9 ; prime',
    'START',
    'G1 X1 Y1 E1',
    ' ;end ',
    'M104 S0',
    'M84',
  );
  expect(readExampleCode(text)).toMatchObject({
    startCode: 'G28\nM109 S201\nG1 X9 E9 ; prime',
    endCode: 'M104 S0\nM84',
    temperature: 201,
  });
});

test('with relative extrusion, the height of the example and its progress are left out', () => {
  const text = lines(
    '; thumbnail begin',
    'M73 P0 R9',
    'M190 S55',
    'M109 S215',
    'G28',
    'G1 X60 E9',
    'M83',
    ';LAYER_CHANGE',
    'G1 X1 Y1 E1',
    ';LAYER_CHANGE',
    'G1 X2 Y2 E1',
    'G1 X3 Y3 E-.5',
    'M107',
    'G1 Z12.4 F720 ; up',
    'G1 E-1',
    'G1 X0 Y200',
    'M84',
    '; layer_height = 0.2',
  );
  expect(readExampleCode(text)).toEqual({
    startCode: 'M190 S55\nM109 S215\nG28\nG1 X60 E9\nM83',
    endCode: 'M107\nG1 E-1\nG1 X0 Y200\nM84',
    temperature: 215,
    bedTemperature: 55,
    dropped: ['G1 Z12.4 F720 ; up'],
  });
});

test('with absolute extrusion, filament positions and the opening retraction are left out', () => {
  const text = lines(
    'M82',
    'M104 S200',
    'G28',
    'G92 E0',
    'G1 F2700 E-5',
    ';LAYER:0',
    'G1 X1 Y1 E1234',
    'G1 F2700 E1229',
    'M140 S0',
    'G1 E1228',
    'G91',
    'G1 E-2 Z10',
    'G90',
    'M84',
  );
  expect(readExampleCode(text)).toMatchObject({
    startCode: 'M82\nM104 S200\nG28\nG92 E0',
    endCode: 'M140 S0\nG91\nG1 E-2 Z10\nG90\nM84',
  });
});

test.each(['G28\nG1 X1 Y1 E1', 'G28\nSTART\nG1 X1 E1', ''])('%j asks for markers', (text) => {
  expect(() => readExampleCode(text)).toThrow(/Put a line with START/);
});

test('end code may not move down into the print', () => {
  const check = (endCode: string) => () => checkEndCode(endCode.split('\n'), 30);
  expect(check('g01z12')).toThrow(/down to Z 12, into the print, which is 30 mm tall/);
  expect(check('G91\nG1 Z12\nG90\nG1 Z80')).not.toThrow();
});
