import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import { uniteRings } from '../../src/geometry/plane/clipper';
import { regionArea, regionFromRings, type Region } from '../../src/geometry/plane/region';
import { measureBeads, strokesOf, type Moves } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { describeThinFeatures, planWalls } from '../../src/toolpath/walls/walls';
import {
  anyRegion,
  beadsOf,
  circleRing,
  edgesOf,
  isInside,
  lengthOf,
  rectangle,
  rectangleRing,
  segmentsWhere,
} from '../support/plane';

const lineWidth = 0.45;
const walls = (region: Region, count = 2, below?: Region) =>
  planWalls(
    { layer: { region, z: 0.4, height: 0.2 }, below },
    { count, lineWidth, variable: true, corners: 'sharp' },
  );

const beadsWith = (moves: Moves, role: Role) => segmentsWhere(moves, (own) => own === role);
const lengthWith = (moves: Moves, role: Role) => sum(beadsWith(moves, role), lengthOf);

describe('a wall of any thickness gets its own volume', () => {
  const thicknesses = [0.25, 0.4, 0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7, 2, 2.2];

  test.each(thicknesses)('straight, %f mm', (thickness) => {
    const { moves } = walls(rectangle(0, 0, 60, thickness));
    expect(Math.abs(measureBeads(moves).area / (60 * thickness) - 1)).toBeLessThan(0.035);
  });

  test.each(thicknesses)('round, %f mm', (thickness) => {
    const ring = regionFromRings([
      circleRing(0, 0, 10 + thickness, 200),
      circleRing(0, 0, -10, 171),
    ]);
    expect(Math.abs(measureBeads(walls(ring).moves).area / regionArea(ring) - 1)).toBeLessThan(
      0.035,
    );
  });

  test('as a wedge', () => {
    const wedge = regionFromRings([new Float64Array([0, 0, 80, -1.1, 80, 1.1])]);
    expect(Math.abs(measureBeads(walls(wedge).moves).area / 88 - 1)).toBeLessThan(0.03);
  });
});

test('beads that change their width keep their outer side on the outline', () => {
  for (const thickness of [0.6, 1.2]) {
    const { moves } = walls(rectangle(0, 0, 60, thickness));
    const longest = beadsOf(moves).filter((bead) => lengthOf(bead) > 50);
    expect(longest.map(([[, y]]) => y).toSorted()).toEqual(
      [thickness / 4, (3 * thickness) / 4].map((y) => expect.closeTo(y, 1.7)),
    );
  }
});

test('a fin thinner than a bead is one stroke along its middle', () => {
  const { moves, lostArea } = walls(
    uniteRings([rectangleRing(0, 0, 10, 10), rectangleRing(9, 5, 21, 0.3)]),
  );
  const fin = beadsWith(moves, Role.thinWall);
  expect(fin.flat().every(([, y]) => Math.abs(y - 5.15) < 1e-3)).toBe(true);
  expect(lengthWith(moves, Role.thinWall)).toBeGreaterThan(19.5);
  expect([strokesOf(moves).length, lostArea]).toEqual([3, 0]);
});

test('a film that no nozzle could lay is reported', () => {
  const { lostArea } = walls(
    uniteRings([rectangleRing(0, 0, 10, 10), rectangleRing(9, 5, 21, 0.05)]),
  );
  expect(lostArea).toBeCloseTo(1, 1);
});

test('beads stay in any region, and are at most a line and a half wide', () => {
  fc.assert(
    fc.property(anyRegion, (region) => {
      const { moves } = walls(region, 3);
      const edges = edgesOf(region);
      expect(beadsOf(moves).filter(([, to]) => !isInside(to, edges))).toEqual([]);
      expect(moves.widths.every((width) => width <= 1.5 * lineWidth + 1e-6)).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('walls are overhangs just where their center line is off the layer below', () => {
  const piers = regionFromRings([rectangleRing(0, 0, 10, 10), rectangleRing(30, 0, 10, 10)]);
  const { moves } = walls(rectangle(0, 0, 40, 10), 2, piers);
  expect([Role.outerOverhang, Role.innerOverhang].map((role) => lengthWith(moves, role))).toEqual([
    expect.closeTo(40, 6),
    expect.closeTo(40, 6),
  ]);
  expect(measureBeads(moves).length).toBeCloseTo(
    measureBeads(walls(rectangle(0, 0, 40, 10)).moves).length,
    6,
  );

  const leaning = (step: number) =>
    lengthWith(
      walls(rectangle(step, 0, 10, 10), 2, rectangle(0, 0, 10, 10)).moves,
      Role.outerOverhang,
    );
  expect([leaning(0.2), leaning(0.25)]).toEqual([0, expect.closeTo(9.6, 6)]);
});

describe('loops', () => {
  test('an annulus gets loops at half a bead and a bead and a half', () => {
    const annulus = regionFromRings([circleRing(0, 0, 20, 360), circleRing(0, 0, -10, 360)]);
    const { moves, inside } = walls(annulus, 2);
    const radii = strokesOf(moves).map(({ first }) =>
      Math.hypot(moves.points[3 * first], moves.points[3 * first + 1]),
    );
    expect(radii.toSorted()).toEqual(
      [10.225, 10.675, 19.325, 19.775].map((radius) => expect.closeTo(radius, 2)),
    );
    expect((measureBeads(moves).area + regionArea(inside)) / regionArea(annulus)).toBeCloseTo(1, 3);
  });

  test('a 0.5 mm pin has room for one wall of three, and nothing inside', () => {
    const { moves, inside } = walls(regionFromRings([circleRing(5, 5, 0.25)]), 3);
    expect([strokesOf(moves).length, inside.ends.length]).toEqual([1, 0]);
    expect(beadsOf(moves).every(([[x, y]]) => Math.hypot(x - 5, y - 5) < 0.25)).toBe(true);
  });

  test('an island thinner than a bead gets its own volume in narrower ones', () => {
    expect(measureBeads(walls(rectangle(0, 0, 20, 0.3), 2).moves).area).toBeCloseTo(6, 0);
  });

  test('a fin that no bead fits is reported', () => {
    const finned = uniteRings([rectangleRing(0, 0, 10, 10), rectangleRing(9, 5, 21, 0.3)]);
    const levels = [{ region: finned, z: 0.2, height: 0.2 }];
    expect(
      describeThinFeatures(
        levels,
        [
          planWalls(
            { layer: levels[0] },
            { count: 2, lineWidth, variable: false, corners: 'sharp' },
          ),
        ],
        lineWidth,
      ),
    ).toMatch(/^1\.2 mm³ of the part/);
    expect(
      describeThinFeatures(levels, [walls(rectangle(0, 0, 9, 9), 2)], lineWidth),
    ).toBeUndefined();
  });
});
