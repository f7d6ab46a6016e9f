import { describe, expect, test } from 'vitest';
import { fillTemplate } from '../../src/formats/gcode/template';
import { lookupOf } from '../../src/formats/gcode/variables';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';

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
