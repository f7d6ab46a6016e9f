import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { uniteRings } from '../../src/geometry/plane/clipper';
import { regionArea, regionFromRings, type Region } from '../../src/geometry/plane/region';
import { measureBeads, strokesOf, type Moves } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { planWalls } from '../../src/toolpath/walls/walls';
import {
  anyRegion,
  beadsOf,
  circleRing,
  edgesOf,
  isInside,
  lengthOf,
  rectangle,
  rectangleRing,
} from '../support/plane';

const lineWidth = 0.45;
const walls = (region: Region, count = 2, below?: Region) =>
  planWalls(
    { layer: { region, z: 0.4, height: 0.2 }, below },
    { count, lineWidth, variable: true, corners: 'sharp' },
  );

function beadsWith(moves: Moves, role: Role) {
  return beadsOf({ ...moves, roles: moves.roles.map((other) => (other === role ? role : 0)) });
}

const lengthWith = (moves: Moves, role: Role) =>
  beadsWith(moves, role).reduce((total, bead) => total + lengthOf(bead), 0);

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

test('beads stay in any region, at half a line to one and a half', () => {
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
