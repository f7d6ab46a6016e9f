import { describe, expect, test } from 'vitest';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { fillTemplate } from '../../src/formats/gcode/template';
import { lookupOf } from '../../src/formats/gcode/variables';
import { readPrusaProfile } from '../../src/formats/prusa-ini';
import { encodeText } from '../../src/formats/text';
import { measureBeads, moveLayersFault, partBox } from '../../src/toolpath/moves';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { Role } from '../../src/toolpath/roles';
import { squares, write } from '../support/program';

const fileOf = (text: string) => createFile('other', encodeText(text));
const read = (text: string) => readGcode(fileOf(text), GENERIC_PRINTER);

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

describe('placeholders', () => {
  const printer = {
    ...GENERIC_PRINTER,
    firstLayerHeat: 5,
    variables: { filament_type: 'PLA;FLEX', notes: 'A_1 B_2\nG28', lengths: '2,7' },
  };
  const fill = (code: string) =>
    fillTemplate(code, 'start code', lookupOf(printer, { layer_z: 12 })).join('|');

  test.each([
    ['S[first_layer_temperature] S{temperature[0]} S[lengths_1] S[lengths[1]]', 'S215 S210 S7 S7'],
    ['Z{min(layer_z + 2, max_print_height) * 1.5} Y{int(print_bed_max[1] / 3)}', 'Z21 Y73'],
    // As PrusaSlicer 2.5 works them out.
    [
      '{7/2} {7.0/2} {-7/2} {2*3/4} {min(7,9)/2} {max(7,2.0)/2} {round(7.2)/2}',
      '3 3.5 -3 1 3 3.5 3',
    ],
    ['{temperature[0]/100} {layer_z/8} {lengths[0]/2} {lengths[1]/2.0}', '2 1.5 1 3.5'],
    ['{if layer_z < 5}a{elsif layer_z <> 12 or not true}b{else}c ; d{endif}', 'c ; d'],
    ['{if false}{if missing}a{else}b{endif}{missing}{else}c{endif}', 'c'],
    ['{filament_type[1] == "FLEX" ? "a and b" : 0} {"" + 3}', 'a and b 3'],
    ['{if notes=~/.*B_2.*/ and filament_type[0]!~/P.*/}a{else}b{endif}', 'b'],
    ['M117 [notes]\nG1 ; [kept] {kept}', 'M117 A_1 B_2 G28|G1 ; [kept] {kept}'],
  ])('%s', (code, filled) => expect(fill(code)).toBe(filled));

  test.each([
    ['G1 X{missing + 1}', /"\{missing \+ 1\}", but "missing" is not known/],
    ['{constructor.constructor("x")()}', /not a known function/],
    ['{__proto__}', /not known/],
    ['G1 X{1 / 0}', /not a number/],
    ['{if true}a', /no \{endif\}/],
    ['{else}', /no \{if\}/],
    ['{lengths[1] / 2}', /keeps its remainder/],
    ['G1 X{1', /brace with no partner/],
    ['{if notes=~/(a*)*b/}{endif}', /too intricate/],
  ])('%s is named in an error', (code, message) => expect(() => fill(code)).toThrow(message));
});

describe('a PrusaSlicer profile', () => {
  const entries = {
    bed_shape: '3x3,228x3,228x203,3x203',
    max_print_height: '180',
    gcode_flavor: 'marlin2',
    nozzle_diameter: '0.6',
    temperature: '230',
    first_layer_temperature: '240',
    bed_temperature: '80',
    first_layer_bed_temperature: '85',
    perimeter_speed: '60',
    external_perimeter_speed: '50%',
    retract_length: '1',
    filament_retract_length: '2.5',
    filament_retract_lift: 'nil',
    retract_lift: '0.3',
    printer_model: 'M1',
    printhost_apikey: 'secret',
    start_gcode:
      'M862.3 P \\"[printer_model]\\"\\nM190 S[first_layer_bed_temperature]\\nM109 S{first_layer_temperature[0]}\\nG28',
    start_filament_gcode: '"; filament\\nM900 K{if nozzle_diameter[0]==0.6}0.04{else}0.08{endif}"',
    end_gcode:
      '{if max_layer_z < max_print_height}G1 Z{z_offset+min(max_layer_z+30, max_print_height)} ; up{endif}\\nM84',
  };
  const profile = (changes = {}, prefix = '') =>
    Object.entries({ ...entries, ...changes })
      .map(([key, value]) => `${prefix}${key} = ${value}\r\n`)
      .join('');
  const load = (changes = {}) => readPrusaProfile(fileOf(profile(changes)));

  test('gives its machine, its filament and its code', () => {
    const { printer, warnings } = load();
    expect(printer).toMatchObject({
      bedSize: [225, 200, 180],
      origin: [3, 3, 0],
      nozzle: 0.6,
      outerWallSpeed: 30,
      retraction: 2.5,
      hop: 0.3,
      arcs: 'off',
    });
    expect(JSON.stringify(printer)).not.toContain('secret');

    const program = write(squares(), printer);
    expect(program.commands.slice(0, 5)).toEqual([
      'M862.3 P "M1"',
      'M190 S85',
      'M109 S240',
      'G28',
      'M900 K0.04',
    ]);
    expect(program.commands).toEqual(expect.arrayContaining(['M104 S230', 'G1 Z30.4']));
    expect([...warnings, ...program.warnings]).toEqual([]);
  });

  test('is read from the end of G-code too', () => {
    expect(
      readPrusaProfile(fileOf(`G28\n; prusaslicer_config = begin\n${profile({}, '; ')}`)).printer,
    ).toEqual(load().printer);
  });

  test('of a round bed gives the square in it, and says what it leaves out', () => {
    const { printer, warnings } = load({
      bed_shape: '100x0,0x100,-100x0,0x-100',
      layer_gcode: 'G92 E0\\nM240',
    });
    expect([printer.bedSize, printer.origin]).toEqual([
      [100, 100, 180],
      [-50, -50, 0],
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('layer_gcode'),
      expect.stringContaining('not a rectangle'),
    ]);
  });

  test.each([
    [{ gcode_flavor: 'sailfish' }, /gcode_flavor is "sailfish"/],
    [{ temperature: '2300' }, /temperature is "2300"/],
    [{ use_volumetric_e: '1' }, /use_volumetric_e/],
    [{ bed_shape: '0x0' }, /bed_shape/],
    [{ layer_height: '0.2\n[printer:Other]' }, /bundle/],
  ])('with %j is refused', (changes, message) => expect(() => load(changes)).toThrow(message));
});
