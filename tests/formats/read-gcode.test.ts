import { describe, expect, test } from 'vitest';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { encodeText } from '../../src/formats/text';
import { measureBeads, moveLayersFault, partBox } from '../../src/toolpath/moves';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { Role } from '../../src/toolpath/roles';

const read = (text: string) => readGcode(createFile('other', encodeText(text)), GENERIC_PRINTER);

describe("other slicers' G-code", () => {
  const absolute =
    'M82\nG1 Z0.3 F600\nG1 X10 Y10\nG1 X30 E1\nG92 E0\nG1 Y20 E0.5\nG1 E-1.5\nG0 X10\nG1 E0.5\nG1 Z0.5\nG1 X30 E1.5\n';

  test.each([
    ['absolute extrusion that is reset', absolute],
    [
      'lower case, line numbers and no spaces',
      absolute.toLowerCase().replaceAll(' ', '').replaceAll('\ng', '\r\nN7 g0'),
    ],
    [
      'relative moves',
      'G91\nG1 Z0.3 F600\nG1 X10 Y10\nG1 X20 E1\nG1 Y10 E0.5\nG1 E-2\nG0 X-20\nG1 E2\nG1 Z0.2\nG1 X20 E1',
    ],
    [
      'firmware retraction and a shifted origin',
      'M83\nG1 Z0.3 F600\nG1 X10 Y10\nG92 X0\nG1 X20 E1\nG1 Y20 E.5\nG10\nG0 X0\nG11\nG1 Z0.5\nG1 X20 E1',
    ],
  ])('with %s', (_, text) => {
    const { toolpath, filament, travel, retractions } = read(text);
    expect([filament, travel, retractions]).toEqual([2.5, 20, 1]);
    expect(toolpath.layers.map(({ z, height }) => [z, height])).toEqual([
      [0.3, 0.3],
      [0.5, 0.2],
    ]);
    expect(partBox(toolpath.layers)).toEqual({ min: [10, 10, 0], max: [30, 20, 0.5] });
  });

  test('in inches', () => {
    expect(partBox(read('G20\nM83\nG1 Z0.01\nG1 X2 E0.1').toolpath.layers).max).toEqual([
      50.8, 0, 0.254,
    ]);
  });

  test.each([
    ['G3 X0 Y10 I-10 J0', 0.25],
    ['G2 X0 Y10 I-10 J0', 0.75],
    ['G3 X0 Y10 R10', 0.25],
    ['G3 X0 Y10 R-10', 0.75],
    ['G2 I-10', 1],
  ])('with the arc %s', (arc, turns) => {
    const [{ moves }] = read(`M83\nG1 X10 Y0 Z0.2\n${arc} E1`).toolpath.layers;
    expect(measureBeads(moves).length / (20 * Math.PI)).toBeCloseTo(turns, 3);
  });

  test('with the names that Cura and Orca give to beads, and a purge line that is no layer', () => {
    const text =
      'M83\nG1 Z0.28\nG1 Y100 E9\n;LAYER:0\n;TYPE:WALL-OUTER\nG1 Z0.2\nG1 X9 E1\n; FEATURE: Support interface\nG1 X19 E1';
    const { layers } = read(text).toolpath;
    expect([layers.length, [...layers[0].moves.roles].filter((role) => role > 1)]).toEqual([
      1,
      [Role.purge, Role.outerWall, Role.supportInterface],
    ]);
  });

  test('that climbs as a vase, or prints one object after another', () => {
    const turns = Array.from(
      { length: 400 },
      (_, step) =>
        `G1 X${Math.cos(step / 6.4).toFixed(3)} Y${Math.sin(step / 6.4).toFixed(3)} Z${(0.2 + step / 200).toFixed(3)} E0.01`,
    );
    const vase = read(['M83', 'G1 Z0.2', ...turns].join('\n')).toolpath;
    expect([vase.layers.length, moveLayersFault(vase)]).toEqual([11, undefined]);
    expect(read(`${absolute}G92 E0\n${absolute}`).toolpath.layers).toHaveLength(2);
  });

  test('is timed with the limits that it sets', () => {
    const seconds = (limits: string) =>
      read(`M83\nM205 X0.0001\n${limits}\nG1 X100 E1 F3000\nG4 P500`).seconds;
    expect([seconds('M204 P500 T9000'), seconds('M204 S2000\nM203 X25')]).toEqual([
      expect.closeTo(2.6, 4),
      expect.closeTo(4.5125, 4),
    ]);
  });

  test.each([
    ['GCDE\u0001', /binary G-code/],
    ['G28\nG1 X10', /no moves that extrude/],
    ['M200 D1.75\nG1 X1 E1', /mm³/],
    ['G1 X1 E1\nG1 X99999999999 E2', /line 2 goes beyond/],
  ])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));
});
