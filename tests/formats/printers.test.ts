import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createFile } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { regionFromRings } from '../../src/geometry/plane/region';
import { hasRecipe } from '../../src/sharing/recipe';
import { interleave, withMaterial } from '../../src/toolpath/materials';
import { GENERIC_PRINTER, MACHINES, type MachineName } from '../../src/toolpath/printer/profiles';
import { Role } from '../../src/toolpath/roles';
import { FILAMENT_SECTION, parseArcs, parseMoves, partBeads, volumeOf } from '../support/gcode';
import { between, circleRing, distanceTo, edgesOf, rectangle } from '../support/plane';
import { drawn, squares, WALL, write } from '../support/program';

const machines = Object.keys(MACHINES) as MachineName[];

/** From each firmware's own list of commands; the last two are Prusa's and a configured Klipper module's. */
const SHARED = 'G1 G21 G28 G90 M83 M84 M106 M140 M190 T0 T1';
const COMMANDS = {
  marlin: `${SHARED} G2 G3 G29 M104 M107 M109 G80`,
  klipper: `${SHARED} M104 M107 M109 QUAD_GANTRY_LEVEL`,
  reprap: `${SHARED} G2 G3 G10 M116`,
};

function exactCircle(radius: number, sides = 72, turn = 1) {
  return drawn([0.2], (builder, z) => {
    const ring = circleRing(100.0004, 100, turn * radius, sides);
    builder.addLoops(regionFromRings([ring]), z, { ...WALL, radius: turn * radius });
  });
}

describe.each(machines)('the %s profile', (machine) => {
  const { text, commands, warnings } = write(exactCircle(20), {}, machine);

  test('writes only what its firmware knows, and nothing that calls for a warning', () => {
    const known = COMMANDS[MACHINES[machine].flavor].split(' ');
    expect(
      [...new Set(commands.map((line) => line.split(' ')[0]))].filter(
        (command) => !known.includes(command),
      ),
    ).toEqual([]);
    expect(warnings).toEqual([]);
  });

  test('keeps every move, the purge line too, under four times the square of the nozzle', () => {
    const sections = parseMoves(text)
      .filter(({ length, fed }) => length > 0 && fed > 0)
      .map(({ length, fed }) => (fed * FILAMENT_SECTION) / length);
    expect(Math.max(...sections)).toBeLessThanOrEqual(0.64);
  });
});

test('a section at which Klipper would halt is a warning, in a bead or in start code', () => {
  expect(write(squares(100, 20, [0.2], { ...WALL, width: 3.3 })).warnings).toEqual([
    expect.stringContaining('Klipper halts'),
  ]);
  expect(write(squares(100, 20, [0.2], { ...WALL, width: 1.5 }), { flow: 250 }).warnings).toEqual([
    expect.stringContaining('Klipper halts'),
  ]);
  const startCode = 'G28\nM83\nG1 X60 E9\nG1 X100 E12.5';
  expect(write(squares(), { startCode }, 'generic-klipper').warnings).toEqual([
    expect.stringMatching(/"G1 X100 E12.5".*0\.752 mm²/),
  ]);
});

test('RepRapFirmware gets a tool, its own heat commands, and a fan speed that it cannot misread', () => {
  const { commands } = write(squares(), { fan: 0.4, startCode: 'G28' }, 'generic-reprap');
  expect(commands.slice(0, 5)).toEqual(['M190 S60', 'G28', 'G10 P0 S210 R210', 'T0', 'M116 P0']);
  expect(commands).toContain('M106 S0.004');
  expect(commands.slice(-3)).toEqual(['G10 P0 S0 R0', 'M140 S0', 'M106 S0']);
});

describe('arcs', () => {
  test('a full circle is two arcs or more, none of which ends where it starts', () => {
    fc.assert(
      fc.property(
        between(0.3, 90),
        fc.integer({ min: 12, max: 200 }),
        fc.constantFrom(1, -1),
        (radius, sides, turn) => {
          const { text } = write(exactCircle(radius, sides, turn), { purge: false });
          const arcs = parseArcs(text);
          expect(arcs.length).toBeGreaterThanOrEqual(2);
          expect(arcs.length).toBeLessThanOrEqual(3);
          for (const arc of arcs) {
            expect(arc.from).not.toEqual(arc.to);
            expect(Math.abs(arc.startRadius - arc.endRadius)).toBeLessThanOrEqual(0.002);
            expect([arc.startRadius, Math.sign(arc.sweep)]).toEqual([
              expect.closeTo(radius, 2),
              turn,
            ]);
          }
          const volume = sum(arcs, (arc) => arc.fed * FILAMENT_SECTION) + volumeOf(partBeads(text));
          expect(volume / (2 * Math.PI * radius * 0.1)).toBeCloseTo(1, 2);
        },
      ),
    );
  });

  test('Klipper gets none unless they are asked for', () => {
    expect(write(exactCircle(20), {}, 'generic-klipper').text).not.toMatch(/^G[23] /m);
    expect(
      parseArcs(write(exactCircle(20), { arcs: 'exact' }, 'generic-klipper').text),
    ).toHaveLength(2);
  });

  test('are fitted only when asked, and keep within 0.02 mm of the lines', () => {
    const wavy = regionFromRings([
      new Float64Array(
        range(900).flatMap((step) => {
          const angle = (2 * Math.PI * step) / 900;
          return [Math.cos, Math.sin].map(
            (wave) => 100 + (30 + 4 * Math.sin(5 * angle)) * wave(angle),
          );
        }),
      ),
    ]);
    const toolpath = drawn([0.2], (builder, z) => builder.addLoops(wavy, z, WALL));
    expect(parseArcs(write(toolpath).text)).toEqual([]);

    const fitted = write(toolpath, { arcs: 'fit' });
    const arcs = parseArcs(fitted.text);
    expect(arcs.length + partBeads(fitted.text).length).toBeLessThan(90);
    expect(
      Math.max(
        ...arcs.flatMap(({ at }) =>
          range(11).map((step) => distanceTo(at(step / 10), edgesOf(wavy))),
        ),
      ),
    ).toBeLessThan(0.022);
    expect(fitted.filament / write(toolpath).filament).toBeCloseTo(1, 3);
  });

  test('are not fitted to the corners of a polygon', () => {
    const hexagon = drawn([0.2], (builder, z) =>
      builder.addLoops(regionFromRings([circleRing(100, 100, 5, 6)]), z, WALL),
    );
    expect(parseArcs(write(hexagon, { arcs: 'fit' }).text)).toEqual([]);
  });
});

describe('speeds', () => {
  const feedsOf = (text: string, z = 0.4) => [
    ...new Set(
      partBeads(text)
        .filter((bead) => bead.z === z)
        .map(({ feed }) => feed / 60),
    ),
  ];

  test('a short layer is slowed to last its time, but not below the slowest speed', () => {
    expect(feedsOf(write(squares(), { layerTime: 4 }).text)).toEqual([20]);
    expect(feedsOf(write(squares(), { layerTime: 60 }).text)).toEqual([10]);
    expect(feedsOf(write(squares(), { layerTime: 1 }).text)).toEqual([50]);
  });

  test('overhangs and bridges have their own, and the flow has a limit', () => {
    const feedOf = (role: Role, width: number) =>
      feedsOf(
        write(squares(100, 20, [0.2, 0.4], { role, width }), { layerTime: 0, flowLimit: 8 }).text,
      );
    expect(
      [
        feedOf(Role.outerOverhang, 0.5),
        feedOf(Role.bridge, 0.5),
        feedOf(Role.infill, 0.5),
        feedOf(Role.infill, 2),
      ].flat(),
    ).toEqual([25, 30, 50, 20]);
  });

  test("the first layer's extra heat ends with it", () => {
    const { commands } = write(squares(), { firstLayerHeat: 5, firstLayerBedHeat: 10 });
    expect(commands.filter((line) => /^M1(04|09|40|90)/.test(line)).slice(0, 5)).toEqual([
      'M190 S70',
      'M104 S215',
      'M109 S215',
      'M104 S210',
      'M140 S60',
    ]);
  });
});

test('a retraction wipes back along the bead and hops, and is undone where it lands', () => {
  const toolpath = drawn([0.2], (builder, z) =>
    [100, 150].forEach((x) => builder.addLoops(rectangle(x, 100, 10, 10), z, WALL)),
  );
  const { commands } = write(toolpath, { hop: 0.4, wipe: 2, purge: false });
  const start = commands.indexOf('G1 X100 Y102 E-0.8 F5250');
  expect(commands.slice(start + 1, start + 5)).toEqual([
    'G1 Z0.6 F600',
    'G1 X150 Y100 F9000',
    'G1 Z0.2 F600',
    'G1 E0.8 F2100',
  ]);
});

test('the origin moves every coordinate, and nothing else', () => {
  const [plain, moved] = [[0, 0, 0] as const, [-110, -110, 0.1] as const].map((origin) =>
    partBeads(write(squares(), { origin }).text),
  );
  expect(
    moved.map(({ segment, z, fed }) => [
      segment[1][0] + 110,
      segment[1][1] + 110,
      +(z - 0.1).toFixed(3),
      fed,
    ]),
  ).toEqual(plain.map(({ segment, z, fed }) => [...segment[1], z, fed]));
});

describe('two materials', () => {
  const coarse = {
    kind: 'toolpath' as const,
    layers: squares(60, 20, [0.4, 0.8]).layers.map((layer) => ({ ...layer, height: 0.4 })),
  };
  const both = interleave([squares(100, 20, [0.2, 0.4, 0.6, 0.8]), withMaterial(coarse, 1, true)]);

  test('take turns from the bed up, and need two extruders', () => {
    expect(both.layers.map(({ z, moves }) => `${z} ${moves.materials.at(-1)}`)).toEqual([
      '0.2 0',
      '0.4 0',
      '0.4 1',
      '0.6 0',
      '0.8 0',
      '0.8 1',
    ]);
    expect(() => write(both)).toThrow(/needs 2 extruders, and this printer has 1/);
  });

  test.each([true, false])(
    'are hot, and each is fed its own volume from a full nozzle (purge: %s)',
    (purge) => {
      const { text, commands, layerCount } = write(
        both,
        { secondTemperature: 195, toolChangeCode: 'M117 to {next_extruder}', purge },
        'generic-dual',
      );
      const [pulledBack, volumes] = [
        [0, 0],
        [0, 0],
      ];
      const whileLaying = new Set<string>();
      let tool = 0;
      for (const line of text.slice(0, text.lastIndexOf(';TYPE:Custom')).split('\n')) {
        if (/^T\d/.test(line)) tool = Number(line[1]);
        const fed = Number(/^G1 .*E(-?[\d.]+)/.exec(line)?.[1] ?? 0);
        if (line.includes('X')) volumes[tool] += fed * FILAMENT_SECTION;
        else pulledBack[tool] -= fed;
        if (line.includes('X') && fed > 0)
          whileLaying.add(
            [tool, 1 - tool].map((one) => Math.abs(pulledBack[one]).toFixed(4)).join(),
          );
      }
      expect([...whileLaying]).toEqual(['0.0000,4.0000']);
      expect(volumes).toEqual(Array(2).fill(expect.closeTo(32 + (purge ? 16.05 : 0), 2)));
      expect(commands).toEqual(
        expect.arrayContaining(['M109 T1 S195', 'M117 to 1', 'M104 T0 S0', 'M104 T1 S0']),
      );
      expect([layerCount, text.split(';LAYER_CHANGE').length - 1]).toEqual([4, 4]);
    },
  );
});

test('a note cannot leave its comment, or pass for one that means something', () => {
  const note =
    'a\nG28\rM104 S300\u2028M140 S200\u0085G1 Z0\0M84\n;LAYER_CHANGE\n; dauber recipe begin\nüñí 日本';
  const [plain, noted] = [write(squares()), write(squares(), {}, 'generic', note)];
  expect(
    noted.text.split(/[\n\r\u2028\u2029\u0085\0]/).filter((line) => !line.startsWith('; note: ')),
  ).toEqual(plain.text.split('\n'));
  expect([hasRecipe(noted.text), noted.text.includes('üñí 日本')]).toEqual([false, true]);
});

test('our own G-code reads back with its layers, filament and time', () => {
  const program = write(squares(100, 20, [0.2, 0.4, 0.6]), { hop: 0.4 });
  const read = readGcode(createFile('part.gcode', program.bytes), GENERIC_PRINTER);
  expect(read.toolpath.layers.map(({ z, height }) => [z, height])).toEqual([
    [0.2, 0.2],
    [0.4, 0.2],
    [0.6, 0.2],
  ]);
  expect([read.filament, read.toolpath.layers[1].moves.widths.at(-1)]).toEqual([
    expect.closeTo(program.filament, 6),
    expect.closeTo(0.5, 3),
  ]);
  expect(read.seconds / program.seconds).toBeCloseTo(1, 0.8);
});
