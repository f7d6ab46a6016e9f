import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import {
  directionsOnCells,
  directionsOnGrid,
  layerSamplerOf,
  type DirectionField,
} from '../../src/geometry/field/direction-field';
import { constantField, createField } from '../../src/geometry/field/field';
import { cellCount } from '../../src/geometry/grid/grid';
import { createLayers } from '../../src/geometry/layers/layers';
import { offset, subtract } from '../../src/geometry/plane/clipper';
import { regionArea, regionFromRings, type Region } from '../../src/geometry/plane/region';
import { Track } from '../../src/geometry/plane/track';
import type { Json } from '../../src/graph/values';
import { SEEDINGS } from '../../src/toolpath/fibers/streamlines';
import { StripeEnergy, stripeField } from '../../src/toolpath/fibers/stripes';
import { measureBeads, strokeLines, type Paths } from '../../src/toolpath/moves';
import type { PrinterSettings } from '../../src/toolpath/printer/printer';
import { gridOf } from '../support/mechanics';
import {
  beadsOf,
  circleRing,
  cross,
  distanceTo,
  edgesOf,
  isInside,
  rectangle,
  type Point,
} from '../support/plane';
import { write } from '../support/program';
import { runWith } from '../support/run-node';

const byFormula = (text: string): DirectionField => ({
  kind: 'direction',
  is: 'angle',
  angle: createField({ is: 'formula', text, a: constantField(0), b: constantField(0) }),
});
const [AROUND, FAN, WAVY] = [
  'atan2(y - 30, x - 30) + 90',
  'atan2(y - 30, x + 5)',
  '50 * sin(6 * x) * cos(5 * y) + x',
].map(byFormula);
const disc = (radius: number) => regionFromRings([circleRing(30, 30, radius, 200)]);
const RING = subtract(disc(20), disc(8));
const TOWS = { lineWidth: 0.75, shortest: 0 };

/** The same on cells, with signs at random. */
function onCells(field: DirectionField, seed: number): DirectionField {
  const [grid, random] = [gridOf([110, 60]), createRandom(seed)];
  const [inside, signs] = [
    new Uint8Array(cellCount(grid)).fill(1),
    range(cellCount(grid)).map(() => (random() < 0.5 ? -1 : 1)),
  ];
  const directions = directionsOnGrid(field, grid).map(
    (part, at) => part * signs[Math.floor(at / 3)],
  );
  return directionsOnCells(
    { grid, inside, values: Float64Array.from(inside), name: 'density', unit: '' },
    directions,
  );
}

async function lay(
  type: string,
  region: Region,
  direction: DirectionField,
  settings: Record<string, Json> = {},
) {
  const given = {
    layers: createLayers([{ region, z: 0.2, height: 0.2 }]),
    direction,
    ...(settings.seeding === 'priority' && {
      priority: createField({ is: 'projection', axis: [1, 0, 0] }),
    }),
  };
  const { results } = await runWith(type, given, { ...TOWS, ...settings });
  const { moves } = (results.paths as Paths).layers[0];
  return { results, moves, lines: strokeLines(moves) };
}

const pointsOf = (line: Float64Array) =>
  range(line.length / 2).map((point): Point => [line[2 * point], line[2 * point + 1]]);
const segmentsOf = (line: Float64Array) =>
  pointsOf(line)
    .slice(1)
    .map((point, index, rest) => [index > 0 ? rest[index - 1] : pointsOf(line)[0], point] as const);

function tightestBend(line: Float64Array): number {
  const points = pointsOf(line);
  const radii = points.slice(2).map(([x, y], index) => {
    const [[firstX, firstY], [middleX, middleY]] = [points[index], points[index + 1]];
    const twiceArea = Math.abs(
      (middleX - firstX) * (y - firstY) - (middleY - firstY) * (x - firstX),
    );
    return (
      (Math.hypot(middleX - firstX, middleY - firstY) *
        Math.hypot(x - middleX, y - middleY) *
        Math.hypot(x - firstX, y - firstY)) /
      (2 * twiceArea)
    );
  });
  return Math.min(...radii);
}

describe('streamlines', () => {
  test('fill a strip with straight paths at their spacing, whatever the signs', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map((seed) =>
        lay('fiber.streamlines', rectangle(0, 0, 100, 15), onCells(byFormula('0'), seed)),
      ),
    );
    const heights = first.lines.map((line) => line[1]).toSorted((a, b) => a - b);
    expect([19, 20]).toContain(heights.length);
    heights
      .slice(1)
      .forEach((height, index) => expect(height - heights[index]).toBeCloseTo(0.75, 6));
    expect(first.results.meanLength).toBeCloseTo(99.25, 0);
    expect(second.lines).toEqual(first.lines);
  });

  test.each(SEEDINGS)('seeded by %s are none on a strip that is too short', async (seeding) => {
    await expect(
      lay('fiber.streamlines', rectangle(0, 0, 40, 15), byFormula('0'), { seeding, shortest: 45 }),
    ).rejects.toThrow(/No path fits/);
  });

  test('close into circles on a ring', async () => {
    const { lines } = await lay('fiber.streamlines', RING, onCells(AROUND, 1), { shortest: 45 });
    expect(lines.filter((line) => new Track(line).isClosed)).toHaveLength(15);
    for (const line of lines) {
      const radii = pointsOf(line).map(([x, y]) => Math.hypot(x - 30, y - 30));
      expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.05);
    }
  });
});

test.each<[string, Record<string, Json>, number]>([
  ...SEEDINGS.map((seeding) => ['fiber.streamlines', { seeding }, 0.74] as never),
  ['fiber.even', { detail: 40, evenness: 0.05 }, 0.37],
])(
  '%s with %j keeps its gap, its bend radius, its length and the outline',
  async (type, settings, gap) => {
    const region = subtract(rectangle(10, 15, 40, 28), disc(5));
    const { lines, results } = await lay(type, region, onCells(WAVY, 3), {
      ...settings,
      shortest: 6,
      bendRadius: 6,
    });
    const [pieces, edges] = [lines.map(segmentsOf), edgesOf(offset(region, -0.35))];
    lines.forEach((line, own) => {
      const others = pieces.filter((_, other) => other !== own).flat();
      expect(Math.min(...pointsOf(line).map((point) => distanceTo(point, others)))).toBeGreaterThan(
        gap,
      );
      expect(pointsOf(line).every((point) => isInside(point, edges))).toBe(true);
      expect([new Track(line).length >= 6, tightestBend(line) > 5.9]).toEqual([true, true]);
    });
    expect([Number(results.coverage) > 55, Number(results.deviation) < 5]).toEqual([true, true]);
  },
);

describe('even paths', () => {
  const settings = { evenness: 0.2, smoothing: 1e-3, start: 'rows', detail: 30 } as const;

  test('have the gradient of their energy', () => {
    const [energy, random] = [
      new StripeEnergy(
        gridOf([6, 5], [2, 3, 1]),
        (x, y) => x + y < 20,
        layerSamplerOf(WAVY),
        settings,
      ),
      createRandom(1),
    ];
    const values = new Float64Array(42).map(() => 4 * random());
    energy.measure(values).gradient.forEach((slope, node) => {
      const [up, down] = [1e-5, -1e-5].map(
        (step) => energy.measure(values.with(node, values[node] + step)).value,
      );
      expect(slope).toBeCloseTo((up - down) / 2e-5, 6);
    });
  });

  test('across a uniform field have a slope of √(1 - smoothing / evenness)', () => {
    const { grid, values } = stripeField(
      rectangle(0, 0, 40, 20),
      0,
      layerSamplerOf(byFormula('30')),
      settings,
    );
    const [alongX, alongY] = [1, grid.counts[0] + 1].map(
      (step, axis) => (values[320 + step] - values[320]) / grid.cell[axis],
    );
    expect([Math.hypot(alongX, alongY), (Math.atan2(-alongX, alongY) * 180) / Math.PI]).toEqual([
      expect.closeTo(0.9975, 3),
      expect.closeTo(30, 1),
    ]);
  });

  test('are equally spaced circles on a ring', async () => {
    const { lines } = await lay('fiber.even', RING, AROUND);
    const radii = lines
      .filter((line) => new Track(line).isClosed)
      .map((line) => new Track(line).length / (2 * Math.PI))
      .toSorted((a, b) => a - b);
    expect(radii.length).toBeGreaterThanOrEqual(14);
    radii.slice(1).forEach((radius, index) => expect(radius - radii[index]).toBeCloseTo(0.75, 1.5));
  });

  test('in a fan end only at the outline, never cross, and trade alignment for evenness', async () => {
    const region = rectangle(15, 20, 30, 20);
    const [loose, strict] = await Promise.all(
      [0.05, 2].map((evenness) =>
        lay('fiber.even', region, FAN, { evenness, detail: 30, bendRadius: 0, start: 'rows' }),
      ),
    );
    expect([
      strict.results.unevenness < loose.results.unevenness,
      strict.results.deviation > loose.results.deviation,
    ]).toEqual([true, true]);
    const [ends, beads] = [
      strict.lines.flatMap((line) => [pointsOf(line)[0], pointsOf(line).at(-1) as Point]),
      beadsOf(strict.moves),
    ];
    expect(Math.max(...ends.map((end) => distanceTo(end, edgesOf(region))))).toBeLessThan(0.7);
    expect(
      beads.some((bead, index) => beads.slice(0, index).some((other) => cross(bead, other))),
    ).toBe(false);
  });
});

test.each([
  ['lines', 1],
  ['lines', 0.5],
  ['wiggle', 0.5],
  ['honeycomb', 0.4],
])('a wall and a core of %s at %d lay their share of the area', async (pattern, fill) => {
  const layers = createLayers([{ region: disc(25), z: 0.2, height: 0.2 }]);
  const { results } = await runWith(
    'fiber.hybrid-paths',
    { layers },
    { pattern, fill, wall: 2, angle: 30 },
  );
  const core = regionArea(disc(23));
  expect(
    measureBeads((results.paths as Paths).layers[0].moves).area /
      (regionArea(disc(25)) - core + fill * core),
  ).toBeCloseTo(1, 1);
});

describe('G-code for continuous fiber', () => {
  const CUTTER = {
    cutCode: 'M280 P0 S90',
    restartCode: 'M1001 L{pathLength}',
    cutLength: 20,
    fiberAxis: 'U',
    purge: false,
  } as const;

  async function programWith(changes: Partial<PrinterSettings>, shortest = 20) {
    const { results, lines } = await lay(
      'fiber.streamlines',
      subtract(rectangle(10, 15, 40, 28), disc(5)),
      WAVY,
      { fiber: true, shortest },
    );
    const { toolpath } = (await runWith('toolpath.link', { paths: results.paths })).results;
    const text = new TextDecoder().decode(write(toolpath, { ...CUTTER, ...changes }).bytes);
    return { text, lengths: lines.map((line) => new Track(line).length) };
  }

  test.each([false, true])(
    'cuts each path once, a cut length before its end, and feeds just its length (relative: %s)',
    async (fiberRelative) => {
      const { text, lengths } = await programWith({ fiberRelative });
      const tows: { said: number; laid: number; fed: number; cuts: number[] }[] = [];
      let [x, y] = [0, 0];
      for (const line of text.split('\n')) {
        const word = (letter: string) =>
          Number(new RegExp(` ${letter}(-?[\\d.]+)`).exec(line.split(';')[0])?.[1]);
        if (line.startsWith('M1001')) tows.push({ said: word('L'), laid: 0, fed: 0, cuts: [] });
        const tow = tows.at(-1) ?? { laid: 0, fed: 0, cuts: [0] };
        if (line.startsWith('M280')) tow.cuts.push(tow.laid);
        if (!line.startsWith('G1 ')) continue;
        if (word('X') >= 0 && word('E') > 0) tow.laid += Math.hypot(word('X') - x, word('Y') - y);
        if (word('U') >= 0) tow.fed = word('U') + (fiberRelative ? tow.fed : 0);
        expect(
          word('U') >= 0 && (tow.cuts.length > 0 || (word('X') >= 0 && !(word('E') > 0))),
          line,
        ).toBe(false);
        if (word('X') >= 0) [x, y] = [word('X'), word('Y')];
      }
      expect([tows.length, sum(tows, ({ laid }) => laid)]).toEqual([
        lengths.length,
        expect.closeTo(sum(lengths, Number), 1),
      ]);
      for (const { said, laid, fed, cuts } of tows)
        expect([said, fed, cuts]).toEqual([
          expect.closeTo(laid, 2),
          expect.closeTo(laid, 2),
          [expect.closeTo(laid - 20, 2)],
        ]);
    },
  );

  test('is refused for a printer with no cutter, and for a path that is too short to cut', async () => {
    await expect(programWith({ cutCode: '' })).rejects.toThrow(/this printer cannot cut it/);
    await expect(programWith({}, 5)).rejects.toThrow(/cannot cut one under 20 mm/);
  });
});
