import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { subtract, thickenLines, unite, uniteRings } from '../../src/geometry/plane/clipper';
import { discRegion } from '../../src/geometry/plane/discs';
import { regionArea, ringsOf, type Region } from '../../src/geometry/plane/region';
import { Track, type PlanePoint } from '../../src/geometry/plane/track';
import { layBeads } from '../../src/toolpath/continuous/beads';
import { chainSpirals } from '../../src/toolpath/continuous/chain';
import { describeNecks } from '../../src/toolpath/continuous/necks';
import { relaxPaths } from '../../src/toolpath/continuous/relax';
import { uncross } from '../../src/toolpath/continuous/uncross';
import { measureLayer, PUBLISHED_FEEDS, feedSeconds } from '../../src/toolpath/metrics/metrics';
import { measureBeads, MovesBuilder, strokeLines, type Moves } from '../../src/toolpath/moves';
import { uncut } from '../../src/toolpath/partition/partition';
import { Role } from '../../src/toolpath/roles';
import { auditPath, countCrossings, plan, SETTINGS } from '../support/continuous';
import { BEAD, NINE_HOLES, randomSlice } from '../support/holed-slices';
import { anyRegion, between, rectangle } from '../support/plane';

const BOTH = ['connected', 'routed'] as const;
const disc = (x: number, y: number, radius: number) => discRegion([{ x, y, radius }]);
const dumbbell = (neck: number) =>
  [disc(-9, 0, 6), disc(9, 0, 5)].reduce(
    (shape, ball) => unite(shape, ball),
    rectangle(-9, -neck / 2, 18, neck),
  );
const TREFOIL = uniteRings(
  ringsOf(
    discRegion([
      { x: 0, y: 6, radius: 5.6 },
      { x: -5.2, y: -3, radius: 5.6 },
      { x: 5.2, y: -3, radius: 5.6 },
      { x: 0, y: 0, radius: 2 },
    ]),
  ),
);

function movesOf(lines: readonly ArrayLike<number>[], width = BEAD): Moves {
  const builder = new MovesBuilder();
  for (const line of lines) builder.addStroke(line, 0.2, { role: Role.solidFill, width });
  return builder.finish();
}

function spiral(region: Region, entry: PlanePoint, exit: PlanePoint) {
  const lines = chainSpirals(uncut(region), SETTINGS, { entry, exit });
  const moves = layBeads(relaxPaths(lines, region, SETTINGS), 0.2, SETTINGS);
  const [line] = strokeLines(moves);
  const misses = [
    Math.hypot(line[0] - entry[0], line[1] - entry[1]),
    Math.hypot(line[line.length - 2] - exit[0], line[line.length - 1] - exit[1]),
  ];
  return { ...auditPath(moves, region), miss: Math.max(...misses) };
}

function expectSound(audit: ReturnType<typeof auditPath>): void {
  expect(audit).toMatchObject({ strokes: audit.parts, crossings: 0, outside: 0 });
  expect(Math.max(audit.under, audit.over)).toBeLessThan(5);
}

describe.each(BOTH)('%s spirals', (planner) => {
  test('fill the plate with nine holes in one path of 3,364 mm', () => {
    const audit = auditPath(plan(planner, NINE_HOLES).moves, NINE_HOLES);
    expectSound(audit);
    expect(audit.strokes).toBe(1);
    expect(Math.abs(audit.length / 3364 - 1)).toBeLessThan(0.05);
  });

  test('fill 100 random slices, each part in one stroke', () => {
    const audits = range(100).map((seed) => {
      const slice = randomSlice(seed, 1 + (seed % 6), seed % 4 === 3 ? -0.5 : 2.1 * BEAD);
      return auditPath(plan(planner, slice).moves, slice);
    });
    audits.forEach(expectSound);
    expect(sum(audits, ({ strokes }) => strokes)).toBeGreaterThanOrEqual(100);
  }, 120_000);

  test('neither cross nor leave a region of slivers and sharp corners', () => {
    fc.assert(
      fc.property(anyRegion, (region) => {
        const { moves } = plan(planner, region, { lineWidth: 0.8, spacing: 0.8 });
        const audit = auditPath(moves, region, 0.8);
        expect(audit).toMatchObject({ crossings: 0, outside: 0 });
        expect(audit.strokes).toBeLessThanOrEqual(audit.parts);
      }),
      { numRuns: 60 },
    );
  }, 120_000);

  test.each([2, 2.5, 3, 4, 6, 7, 8.5])('fill a ring that is %f beads wide', (beads) => {
    const ring = subtract(disc(0, 0, 8 + beads * BEAD), disc(0, 0, 8));
    const { moves, necks } = plan(planner, ring);
    expect(auditPath(moves, ring)).toMatchObject({ strokes: 1, crossings: 0, outside: 0 });
    expect(necks).toEqual([]);
    expect(measureBeads(moves).area / regionArea(ring)).toBeGreaterThan(0.93);
  });

  test.each([
    [2.1, 1, undefined],
    [
      1.5,
      1,
      expect.stringMatching(
        /^The part is under two beads wide in 1 place, which Necks shows. Lower/,
      ),
    ],
    [0.7, 2, expect.stringMatching(/under one, and that is left out. The path breaks 1 time/)],
  ])('pass a neck of %f beads in %i strokes, and say so', (beads, strokes, warning) => {
    const planned = plan(planner, dumbbell(beads * BEAD));
    expect(strokeLines(planned.moves)).toHaveLength(strokes);
    expect(describeNecks([planned], BEAD)).toEqual(warning);
  });

  test('report an island that no bead fits in', () => {
    expect(describeNecks([plan(planner, disc(0, 0, 0.15))], BEAD)).toContain(
      'No bead fits in 1 island',
    );
  });
});

test.each([1.5, 3, 8, 30])('connected spirals %f beads apart are still one stroke', (beads) => {
  const region = subtract(rectangle(0, 0, 90, 70), disc(30, 30, 8));
  const audit = auditPath(plan('connected', region, { spacing: beads * BEAD }).moves, region);
  expect(audit).toMatchObject({ strokes: 1, crossings: 0, outside: 0 });
  // The outline counts for only half its spacing.
  const length = regionArea(region) / (beads * BEAD) + (370 * (1 - 1 / beads)) / 2;
  expect(Math.abs(audit.length / length - 1)).toBeLessThan(0.2);
});

describe('a Fermat spiral', () => {
  test('fills a disc of radius 10 with 785 mm, between any two points', () => {
    const onRim = (angle: number): PlanePoint => [10 * Math.cos(angle), 10 * Math.sin(angle)];
    fc.assert(
      fc.property(between(0, 6.28), between(0, 6.28), (from, to) => {
        const audit = spiral(disc(0, 0, 10), onRim(from), onRim(to));
        expectSound(audit);
        expect(audit.miss).toBeLessThan(1.5 * BEAD);
        expect(Math.abs(audit.length / 785.4 - 1)).toBeLessThan(0.03);
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ['a dumbbell', dumbbell(3), [-15, 0], [14, 0]],
    ['a dumbbell with a neck of two beads', dumbbell(0.84), [-15, 0], [14, 0]],
    ['a trefoil', TREFOIL, [0, 11.6], [5.2, -8.6]],
  ] as const)('fills every lobe of %s, from one side to the other', (_, region, entry, exit) => {
    const audit = spiral(region, entry, exit);
    expectSound(audit);
    expect(audit.miss).toBeLessThan(BEAD);
  });
});

describe('relaxing', () => {
  test('evens out gaps and corners, and leaves the outline', () => {
    const region = randomSlice(4, 9, 1);
    const [before, after] = [0, 4].map((rounds) =>
      auditPath(plan('routed', region, { rounds }).moves, region),
    );
    const relaxed = plan('routed', NINE_HOLES, { variable: false }).moves;
    expect(after.under + after.over).toBeLessThan(before.under + before.over);
    expect(after.sharp).toBeLessThan(before.sharp);
    expect(Math.min(...relaxed.points.filter((_, at) => at % 3 === 0))).toBeCloseTo(BEAD / 2, 2);
    expect(new Set(relaxed.widths)).toEqual(new Set([0, Math.fround(BEAD)]));
  });

  test('untangles any line, and keeps its points and its ends', () => {
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.tuple(between(0, 5), between(0, 5)), {
          minLength: 5,
          maxLength: 14,
          selector: String,
        }),
        (points) => {
          const line = uncross(Float64Array.from(points.flat()), 1);
          expect([...line.slice(0, 2), ...line.slice(-2)]).toEqual([
            ...points[0],
            ...points[points.length - 1],
          ]);
          expect(line.toSorted()).toEqual(Float64Array.from(points.flat()).toSorted());
          expect(countCrossings(movesOf([line]))).toBe(0);
        },
      ),
    );
  });

  test('takes no two pieces of a straight line for a crossing', () => {
    const line = Float64Array.from(
      range(400).flatMap((step) => [0.1 + 0.37 * step, 0.3 + 0.11 * step]),
    );
    expect(uncross(line, 0.4)).toEqual(line);
  });
});

describe('path metrics', () => {
  const measure = (moves: Moves, region: Region, leastWidth = 0) =>
    measureLayer({ moves, region, height: 0.2 }, { lineWidth: BEAD, leastWidth });

  test.each([
    [0.5, 0.2, 0],
    [0.4, 0, 0],
    [0.32, 0, 0.25],
  ])('lines %f apart leave %f bare and lay %f again', (spacing, bare, excess) => {
    const lines = range(Math.round(60 / spacing)).map((line) => [
      -10,
      line * spacing - 10,
      50,
      line * spacing - 10,
    ]);
    const measured = measure(movesOf(lines), rectangle(0, 0, 40, 40), 1);
    expect([measured.bare / 1600, measured.excess / 1600]).toEqual(
      [bare, excess].map((share) => expect.closeTo(share, 2)),
    );
  });

  test('the raster agrees with polygon booleans', () => {
    const region = randomSlice(3, 4, 1);
    const { moves } = plan('routed', region, { variable: false });
    const covered = thickenLines(strokeLines(moves), BEAD / 2);
    const { bare, excess, area } = measure(moves, region);
    expect(Math.abs(bare - regionArea(subtract(region, covered))) / area).toBeLessThan(0.003);
    expect(Math.abs(excess - (measureBeads(moves).area - regionArea(covered))) / area).toBeLessThan(
      0.007,
    );
  });

  test('a square has four sharp turns, and a hexagon none', () => {
    const hexagon = range(7).flatMap((corner) => [
      4 * Math.cos((corner * Math.PI) / 3),
      4 * Math.sin((corner * Math.PI) / 3),
    ]);
    const lines = [[0, 0, 4, 0, 4, 4, 0, 4, 0, 0], hexagon];
    expect(
      lines.map((line) => measure(movesOf([line]), rectangle(-5, -5, 10, 10)).sharpSamples),
    ).toEqual([4, 0]);
    expect(new Track(Float64Array.from(lines[0])).length).toBe(16);
  });

  test.each([
    ['arcs', { length: 4569 + 13_319, travel: 771, commands: 1323 }, 0.01595, 15 * 60 + 21],
    ['straight lines', { length: 19_186, travel: 1414, commands: 2606 }, 0, 16 * 60 + 10],
    ['chords', { length: 19_691, travel: 1265, commands: 6941 }, 0, 16 * 60 + 34],
  ])("the time model gives Choi and others' figure for %s", (_, workload, perCommand, seconds) => {
    expect(
      Math.abs(feedSeconds(workload, { ...PUBLISHED_FEEDS, perCommand }) - seconds),
    ).toBeLessThan(1);
  });
});
