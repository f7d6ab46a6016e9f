import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GcodeBuffer } from '../../src/formats/gcode/buffer';
import { MovesBuilder } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { FILAMENT_SECTION, parseMoves, partBeads, textOf, volumeOf } from '../support/gcode';
import { squares, WALL, write } from '../support/program';

test('every number is a plain decimal that reads back exactly', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -2e9, max: 2e9 }),
      fc.constantFrom(0, 3, 5),
      (steps, decimals) => {
        const buffer = new GcodeBuffer();
        buffer.word('X', steps, decimals);
        const text = textOf(buffer.finish());
        expect(text).toMatch(/^ X-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
        expect(Number(text.slice(2))).toBe(steps / 10 ** decimals);
      },
    ),
    { numRuns: 2000 },
  );
});

test('a path through X = 1e-7 is written as zero', () => {
  expect(write(squares(1e-7, 20.5)).text).toContain('G1 X0 Y20.5 E0.8');
});

test('extrusion is the volume of the beads, and the totals are those of the file', () => {
  const { text, filament } = write(squares());
  expect(volumeOf(partBeads(text))).toBeCloseTo(2 * 80 * 0.5 * 0.2, 3);
  const laid = parseMoves(text).filter((move) => move.length > 0);
  expect(volumeOf(laid) / FILAMENT_SECTION).toBeCloseTo(filament, 6);
  expect(text).toContain(`; filament used [mm] = ${filament.toFixed(2)}`);
  expect(volumeOf(partBeads(write(squares(), { filament: 3.5, flow: 200 }).text))).toBeCloseTo(
    8,
    3,
  );
});

test('the first layer is slower and has no fan, and each layer restates itself', () => {
  const { text } = write(squares(), { fan: 50, layerTime: 0 });
  const [, first, second] = text.split(';LAYER_CHANGE\n');
  expect(partBeads(text).map(({ feed }) => feed)).toEqual([
    ...Array(4).fill(1500),
    ...Array(4).fill(3000),
  ]);
  expect(first).not.toContain('M106');
  expect(second).toMatch(
    /^;Z:0.4\n;HEIGHT:0.2\nM106 S128\n[^]*;TYPE:External perimeter\n;WIDTH:0.5\n/,
  );
});

test('only long travel that leaves the part retracts, and each retraction is undone', () => {
  const builder = new MovesBuilder();
  for (const [x, role] of [
    [100, Role.travel],
    [120, Role.travel],
    [131, Role.crossing],
    [150, Role.crossing],
  ] as const) {
    builder.travelTo(x, 100, 0.2, role);
    builder.layTo(x + 10, 100, 0.2, WALL);
  }
  const { text } = write({
    kind: 'toolpath',
    layers: [{ z: 0.2, height: 0.2, moves: builder.finish() }],
  });
  const feeds = parseMoves(text).filter(({ length, fed }) => length === 0 && fed !== 0);
  expect(feeds.map(({ segment, fed }) => [segment[0][0], fed])).toEqual([
    [141, -0.8],
    [150, 0.8],
    [160, -0.8],
  ]);
});

describe('start and end code', () => {
  test.each(['G28\nM82', 'G28\nG90', 'G28\nG91'])('G90 and then M83 follow %j', (startCode) => {
    const modes = write(squares(), { startCode }).commands.filter((line) =>
      /^(G9[01]|M8[23])$/.test(line),
    );
    expect(modes.slice(-2)).toEqual(['G90', 'M83']);
  });

  test('the machine is hot before it extrudes, and cold at the end, whatever the code says', () => {
    const { commands } = write(squares(), {
      startCode: 'G28\nG1 E5',
      endCode: 'M104 S150',
      temperature: 233,
    });
    expect(commands.slice(0, 4)).toEqual(['M190 S60', 'M109 S233', 'G28', 'G1 E5']);
    expect(commands.slice(-3)).toEqual(['M104 S0', 'M140 S0', 'M107']);
  });

  test('placeholders are filled in or refused', () => {
    expect(write(squares(), { startCode: 'G28\r\nM109 S{temperature} ; {kept}' }).text).toContain(
      'M109 S210 ; {kept}\n',
    );
    expect(() => write(squares(), { endCode: 'M104 S[chamber_temperature]' })).toThrow(
      /end code has the placeholder "\[chamber_temperature\]", but .* not known/,
    );
  });

  test('code that does not home, or that overrides the temperature, is pointed out', () => {
    expect(write(squares(), { startCode: 'M109 S190' }).warnings).toEqual([
      expect.stringContaining('never homes'),
      expect.stringContaining('nozzle at 190 °C'),
    ]);
  });

  test('the purge line keeps clear of the part, and the nozzle parks within the printer', () => {
    expect(write(squares()).warnings).toEqual([]);
    expect(write(squares(1, 218)).warnings).toEqual([
      expect.stringContaining('no room for the purge line'),
    ]);
    const heights = parseMoves(
      write(squares(), { bedSize: [220, 220, 3], startCode: 'G28' }).text,
    ).map(({ z }) => z);
    expect(Math.max(...heights)).toBe(3);
  });
});

test('what is off the bed is refused with both sizes', () => {
  expect(() => write(squares(0, 230))).toThrow(/230 × 230 × 0.4 mm.*220 × 220 × 250 mm/);
  expect(() => write(squares(-5))).toThrow(/from -5 to 15 in X.*Place on Bed/);
  expect(() => write(squares(100, 20, []))).toThrow(/nothing to print/);
});

test('layers that start in the air are pointed out', () => {
  expect(write(squares(100, 20, [0.6, 0.8, 2])).warnings).toEqual([
    expect.stringContaining('first layer is empty'),
    expect.stringMatching(/1 gap.*under Z 2/),
  ]);
});
