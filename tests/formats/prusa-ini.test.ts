import { describe, expect, test } from 'vitest';
import { createFile } from '../../src/formats/file';
import { readPrusaProfile } from '../../src/formats/prusa-ini';
import { encodeText } from '../../src/formats/text';
import { squares, write } from '../support/program';

describe('a PrusaSlicer profile', () => {
  const fileOf = (text: string) => createFile('profile.ini', encodeText(text));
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
