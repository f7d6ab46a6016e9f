import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { constantField } from '../../src/geometry/field/field';
import { subtract, uniteRings } from '../../src/geometry/plane/clipper';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionFromRings, type Region } from '../../src/geometry/plane/region';
import { planFill } from '../../src/toolpath/fill/fill';
import { linkLayers } from '../../src/toolpath/link/link';
import type { Seam } from '../../src/toolpath/link/seam';
import { nearestFirst, planTour, type Visit } from '../../src/toolpath/link/tour';
import { Ground } from '../../src/toolpath/link/travel';
import {
  joinMoves,
  measureBeads,
  MovesBuilder,
  strokesOf,
  type Moves,
} from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { planWalls } from '../../src/toolpath/walls/walls';
import {
  anyRegion,
  beadsOf,
  between,
  circleRing,
  cross,
  edgesOf,
  isInside,
  lengthOf,
  rectangle,
  rectangleRing,
  segmentsWhere,
  type Point,
  type Segment,
} from '../support/plane';
import { WALL } from '../support/program';

function route(outline: Region, from: Point, to: Point) {
  const builder = new MovesBuilder();
  new Ground(outline).addTravel(builder, { x: from[0], y: from[1] }, { x: to[0], y: to[1] }, 1);
  const { points, roles } = builder.finish();
  const places = [
    from,
    ...range(roles.length).map((move): Point => [points[3 * move], points[3 * move + 1]]),
  ];
  const legs = places.slice(1).map((place, index): Segment => [places[index], place]);
  return { legs, roles: [...roles], length: legs.reduce((total, leg) => total + lengthOf(leg), 0) };
}

describe('travel', () => {
  test('never leaves an island, and crosses only between two', () => {
    const place = fc.tuple(between(0, 40), between(0, 40));
    let detours = 0;
    fc.assert(
      fc.property(anyRegion, fc.array(place, { minLength: 60, maxLength: 60 }), (outline, all) => {
        const islands = islandsOf(outline).map(edgesOf);
        const islandOf = (point: Point) => islands.findIndex((edges) => isInside(point, edges));
        const places = all.filter((point) => islandOf(point) >= 0);
        places.slice(1).forEach((to, index) => {
          const { legs, roles } = route(outline, places[index], to);
          const isWithin = islandOf(places[index]) === islandOf(to);
          detours += Number(legs.length > 1);
          expect([...new Set(roles)]).toEqual([isWithin ? Role.travel : Role.crossing]);
          expect(
            isWithin && legs.some((leg) => islands.flat().some((edge) => cross(edge, leg))),
          ).toBe(false);
        });
      }),
      { numRuns: 60 },
    );
    expect(detours).toBeGreaterThan(10);
  });

  test('goes around a hole about as short as a string', () => {
    const plate = subtract(
      rectangle(-30, -30, 60, 60),
      regionFromRings([circleRing(0, 0, 10, 180)]),
    );
    const taut = 2 * Math.sqrt(400 - 100) + (10 * Math.PI) / 3;
    expect(route(plate, [-20, 0], [20, 0.001]).length / taut).toBeCloseTo(1.01, 1.7);
  });

  test('finds its way along a comb and out of a spiral', () => {
    const teeth = uniteRings([
      rectangleRing(0, 0, 100, 1),
      ...range(20).map((tooth) => rectangleRing(5 * tooth, 0, 1, 30)),
    ]);
    expect(route(teeth, [0.5, 29], [95.5, 29]).length).toBeCloseTo(151, -0.5);
    const turn = (radius: number) =>
      range(200).flatMap((step) =>
        [Math.cos, Math.sin].map((wave) => (radius + step / 10) * wave(step / 10)),
      );
    const inner = turn(3);
    const coil = uniteRings([
      new Float64Array([
        ...turn(5),
        ...range(200).flatMap((step) => inner.slice(398 - 2 * step, 400 - 2 * step)),
      ]),
    ]);
    expect(
      route(coil, [4.1, 0.4], [23.8 * Math.cos(19.8), 23.8 * Math.sin(19.8)]).roles,
    ).not.toContain(Role.crossing);
  });
});

test('2-opt shortens a tour until no reversal pays, and keeps every stroke', () => {
  const end = fc.tuple(between(0, 100), between(0, 100));
  let [greedyTotal, improvedTotal] = [0, 0];
  fc.assert(
    fc.property(fc.array(end, { minLength: 40, maxLength: 40 }), (starts) => {
      const points = new Float64Array(starts.flatMap(([x, y]) => [x, y, 0, x + 3, y + 1, 0]));
      const stops = starts.map((_, stop) => ({ doors: [2 * stop, 2 * stop + 1], isOneWay: true }));
      const at = (point: number): Point =>
        point < 0 ? [0, 0] : [points[3 * point], points[3 * point + 1]];
      const travelOf = (visits: Visit[]) =>
        visits.reduce(
          (total, { entry }, place) =>
            total + lengthOf([at(visits[place - 1]?.exit ?? -1), at(entry)]),
          0,
        );

      const tour = planTour(points, stops, { x: 0, y: 0 });
      const greedy = travelOf(nearestFirst(points, stops, { x: 0, y: 0 }));
      expect(tour.flatMap(({ entry, exit }) => [entry, exit]).toSorted((a, b) => a - b)).toEqual(
        range(80),
      );
      expect(travelOf(tour)).toBeLessThanOrEqual(greedy + 1e-9);
      greedyTotal += greedy;
      improvedTotal += travelOf(tour);
      const reversed = (from: number, to: number) =>
        tour.toSpliced(
          from,
          to - from,
          ...tour
            .slice(from, to)
            .toReversed()
            .map((visit) => ({ ...visit, entry: visit.exit, exit: visit.entry })),
        );
      const best = Math.min(
        ...range(40).flatMap((from) =>
          range(40 - from).map((count) => travelOf(reversed(from, from + count + 1))),
        ),
      );
      expect(best).toBeGreaterThan(travelOf(tour) - 0.01);
    }),
    { numRuns: 8 },
  );
  expect(improvedTotal / greedyTotal).toBeLessThan(0.93);
});

describe('seams', () => {
  function seamsOf(outline: Region, seam: Seam): Point[] {
    const layers = range(12).map((level) => {
      const builder = new MovesBuilder();
      builder.addLoops(outline, 0.2 * (level + 1), WALL);
      return { moves: builder.finish(), outline };
    });
    return linkLayers(layers, { seam }).map(({ points }) => [
      points.at(-3) ?? NaN,
      points.at(-2) ?? NaN,
    ]);
  }
  const disc = regionFromRings([circleRing(0, 0, 10, 96)]);

  test('hide in a groove', () => {
    const notched = subtract(disc, regionFromRings([new Float64Array([0, -8, -2, -11, 2, -11])]));
    expect(seamsOf(notched, 'corner').slice(2)).toEqual(range(10).map(() => [0, -8]));
  });

  test('line up at the rear, or scatter', () => {
    expect(
      seamsOf(disc, 'rear').every(([x, y]) => y > 9.9 && x === seamsOf(disc, 'rear')[0][0]),
    ).toBe(true);
    expect(new Set(seamsOf(disc, 'scattered').map(([x, y]) => `${x > 0} ${y > 0}`)).size).toBe(4);
  });
});

test('the skirt comes first and then the brim, wherever the nozzle is', () => {
  const builder = new MovesBuilder();
  const roles = [Role.outerWall, Role.brim, Role.skirt];
  roles.forEach((role, ring) =>
    builder.addLoops(rectangle(-ring, -ring, 10 + 2 * ring, 10 + 2 * ring), 0.2, {
      role,
      width: 0.5,
    }),
  );
  const [linked] = linkLayers(
    [{ moves: builder.finish(), outline: rectangle(-0.2, -0.2, 10.4, 10.4) }],
    { seam: 'nearest' },
  );
  expect(strokesOf(linked).map(({ last }) => linked.roles[last])).toEqual(roles.toReversed());
});

describe('linking', () => {
  const plan = (region: Region): Moves => {
    const [layer, lineWidth] = [{ region, z: 0.2, height: 0.2 }, 0.45];
    const { moves, inside } = planWalls(
      { layer },
      { count: 2, lineWidth, variable: true, corners: 'sharp' },
    );
    const fill = planFill(
      { ...layer, region: inside, number: 0 },
      {
        pattern: 'lines',
        density: constantField(20),
        lineWidth,
        angle: 45,
        turn: 90,
        joined: true,
      },
    );
    return joinMoves([fill, moves]);
  };
  const spell = (moves: Moves) =>
    beadsOf(moves)
      .map((bead) => bead.map(String).toSorted().join(' '))
      .toSorted();

  test('prints every bead once, and calls only travel within the part inside', () => {
    fc.assert(
      fc.property(anyRegion, (outline) => {
        const moves = plan(outline);
        const [linked] = linkLayers([{ moves, outline }], { seam: 'corner' });
        expect(spell(linked)).toEqual(spell(moves));
        expect(measureBeads(linked).area).toBeCloseTo(measureBeads(moves).area, 6);

        const leaves = (travel: Segment) => edgesOf(outline).some((edge) => cross(edge, travel));
        expect(segmentsWhere(linked, (role) => role === Role.travel).filter(leaves)).toEqual([]);
      }),
      { numRuns: 30 },
    );
  });

  test('finishes one island before the next: inner wall, outer wall, fill', () => {
    const outline = regionFromRings([60, 0, 30].map((x) => rectangleRing(x, 0, 10, 10)));
    const [linked] = linkLayers([{ moves: plan(outline), outline }], { seam: 'corner' });
    const steps = strokesOf(linked).map(
      ({ first }) => `${Math.floor(linked.points[3 * first] / 30)} ${linked.roles[first + 1]}`,
    );
    const stages = [Role.innerWall, Role.outerWall, Role.infill];
    expect(steps.filter((step, index) => step !== steps[index - 1])).toEqual(
      [2, 1, 0].flatMap((island) => stages.map((role) => `${island} ${role}`)),
    );
    expect(sum([...linked.roles], (role) => Number(role === Role.crossing))).toBe(3);
  });
});
