import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { constantField, createField, type Field } from '../../src/geometry/field/field';
import { subtract } from '../../src/geometry/plane/clipper';
import {
  regionArea,
  regionFromRings,
  rotateRegion,
  type Region,
} from '../../src/geometry/plane/region';
import { planBridges } from '../../src/toolpath/bridges';
import { PATTERNS, planFill, type PatternName } from '../../src/toolpath/fill/fill';
import { measureBeads, strokesOf } from '../../src/toolpath/moves';
import {
  anyRegion,
  beadsOf,
  between,
  cross,
  distanceTo,
  edgesOf,
  isInside,
  lengthOf,
  pointAlong,
  rectangle,
  rectangleRing,
  type Segment,
} from '../support/plane';

const lineWidth = 0.45;
const patterns = Object.keys(PATTERNS) as PatternName[];

function fill(pattern: PatternName, region: Region, density: Field, number = 0) {
  const layer = { region, z: 0.2 * (number + 1), height: 0.2, number };
  return planFill(layer, { pattern, density, lineWidth, angle: 45, turn: 90, joined: false });
}

const formula = (text: string) =>
  createField({ is: 'formula', text, a: constantField(0), b: constantField(0) });

describe.each(patterns)('%s', (pattern) => {
  test.each([10, 25])('covers %d percent of a large area', (percent) => {
    const layers = [0, 3, 7, 12, 18].map((number) =>
      fill(pattern, rectangle(0, 0, 150, 150), constantField(percent), number),
    );
    const share = sum(layers, (moves) => measureBeads(moves).area) / (layers.length * 150 * 150);
    // The gyroid also runs along half of the boundary, and a honeycomb's walls stop where others pass.
    expect(Math.abs((100 * share) / percent - 1)).toBeLessThan(
      ['gyroid', 'honeycomb'].includes(pattern) ? 0.09 : 0.03,
    );
  });

  test('follows a graded density, band by band', () => {
    const layers = range(4).map((step) =>
      beadsOf(fill(pattern, rectangle(0, 0, 150, 120), formula('8 + x / 5'), 5 * step)),
    );
    const lengths = range(5).map(() => 0);
    for (const bead of layers.flat()) {
      for (let piece = 0.5; piece < 20; piece++)
        lengths[Math.min(Math.floor(pointAlong(bead, piece / 20)[0] / 30), 4)] +=
          lengthOf(bead) / 20;
    }
    const ratios = lengths.map(
      (length, band) => (100 * length * lineWidth) / (4 * 30 * 120) / (11 + 6 * band),
    );
    expect(ratios.filter((ratio) => Math.abs(ratio - 1) > 0.2)).toEqual([]);
  });

  test('keeps within any region', () => {
    fc.assert(
      fc.property(
        anyRegion,
        fc.constantFrom(constantField(30), formula('30 + x')),
        (region, density) => {
          const edges = edgesOf(region);
          const points = beadsOf(fill(pattern, region, density)).map((bead) =>
            pointAlong(bead, 0.5),
          );
          // A honeycomb's walls run into the wall around it, to join it.
          expect(
            points.filter(
              (point) =>
                !isInside(point, edges) &&
                distanceTo(point, edges) > (pattern === 'honeycomb' ? 0.5 : 0),
            ),
          ).toEqual([]);
        },
      ),
      { numRuns: 10 },
    );
  });

  test('is solid at 100%, and nothing at 0', () => {
    expect(
      measureBeads(fill(pattern, rectangle(0, 0, 40, 31), constantField(100))).area / 1240,
    ).toBeCloseTo(1, 1.2);
    expect(fill(pattern, rectangle(0, 0, 40, 31), constantField(0)).roles).toHaveLength(0);
  });
});

test('a honeycomb that is graded in height has each wall near one below', () => {
  const [lower, upper] = [40, 41].map((number) =>
    beadsOf(fill('honeycomb', rectangle(0, 0, 40, 40), formula('10 + z'), number)),
  );
  expect(Math.max(...upper.map((bead) => distanceTo(pointAlong(bead, 0.5), lower)))).toBeLessThan(
    lineWidth / 2,
  );
});

describe('bridges', () => {
  const headingOf = ([from, to]: Segment) =>
    ((Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI + 360) % 180;
  function bridge(outline: Region, below: Region) {
    const planned = planBridges({ solid: outline, outline, below, z: 5 }, { lineWidth, anchor: 2 });
    const beads = planned ? beadsOf(planned.moves).filter((bead) => lengthOf(bead) > 5) : [];
    return {
      planned,
      beads,
      headings: [...new Set(beads.map((bead) => Math.round(headingOf(bead)) % 180))],
    };
  }

  test.each([0, 17, 64])('over a pocket turned by %d° cross its short side', (degrees) => {
    const turn = (region: Region) =>
      rotateRegion(
        region,
        Math.cos((degrees * Math.PI) / 180),
        Math.sin((degrees * Math.PI) / 180),
      );
    const outline = turn(rectangle(0, 0, 50, 30));
    const below = subtract(outline, turn(rectangle(10, 10, 30, 10)));
    const { planned, beads, headings } = bridge(outline, below);
    expect(headings).toEqual([degrees + 90]);
    expect(beads.flat().every((end) => isInside(end, edgesOf(below)))).toBe(true);
    const covered = planned ? measureBeads(planned.moves).area + regionArea(planned.rest) : 0;
    expect(covered / 1500).toBeCloseTo(1, 1.7);
  });

  test('between two piers go the long way, since only that is held', () => {
    const piers = regionFromRings([rectangleRing(0, 0, 5, 8), rectangleRing(35, 0, 5, 8)]);
    expect(bridge(rectangle(0, 0, 40, 8), piers).headings).toEqual([0]);
  });

  test('leave a ledge that is held at one end to the solid fill', () => {
    expect(bridge(rectangle(0, 0, 40, 8), rectangle(0, 0, 10, 8)).beads).toEqual([]);
  });
});

describe('line fill', () => {
  const lines = (region: Region, share: number, angle = 45, joined = true) =>
    planFill(
      { region, z: 0.2, height: 0.2, number: 0 },
      { pattern: 'lines', density: constantField(100 * share), lineWidth, angle, turn: 90, joined },
    );

  test.each([0, 30, 45, 90])('at 100%% and %d° it deposits the area, in one stroke', (angle) => {
    const moves = lines(rectangle(3, 7, 30, 17.3), 1, angle);
    expect(Math.abs(measureBeads(moves).area / (30 * 17.3) - 1)).toBeLessThan(0.015);
    expect(strokesOf(moves)).toHaveLength(1);
  });

  test('loose lines cover the share that is asked for', () => {
    const moves = lines(rectangle(0, 0, 200, 200), 0.2, 30, false);
    expect(measureBeads(moves).area / 40_000).toBeCloseTo(0.2, 2);
    expect(strokesOf(moves).every(({ first, last }) => last - first === 1)).toBe(true);
    expect(lines(rectangle(0, 0, 20, 20), 0).roles).toHaveLength(0);
  });

  test('beads stay half a width inside any region, and never cross', () => {
    fc.assert(
      fc.property(
        anyRegion,
        fc.constantFrom(0.1, 0.3, 1),
        between(0, 180),
        (region, density, angle) => {
          const edges = edgesOf(region);
          const beads = beadsOf(lines(region, density, angle));
          const points = beads.flatMap((bead) => [bead[0], pointAlong(bead, 0.5)]);
          expect(
            points.filter((point) => !isInside(point, edges) || distanceTo(point, edges) < 0.2),
          ).toEqual([]);
          expect(
            beads.some((bead, index) =>
              beads.slice(0, index).some((other) => cross(bead, other, 1e-3)),
            ),
          ).toBe(false);
        },
      ),
      { numRuns: 30 },
    );
  });
});
