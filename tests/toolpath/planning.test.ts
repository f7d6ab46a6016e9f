import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { constantField } from '../../src/geometry/field/field';
import { layersAt } from '../../src/geometry/layers/layers';
import { intersect, subtract, uniteRings } from '../../src/geometry/plane/clipper';
import {
  EMPTY_REGION,
  regionArea,
  regionFromRings,
  type Region,
} from '../../src/geometry/plane/region';
import { planFill } from '../../src/toolpath/fill/fill';
import { linkLayers } from '../../src/toolpath/link/link';
import { joinMoves, measureBeads, strokesOf, type Moves } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { planSkins, skinBlocks } from '../../src/toolpath/skins';
import { describeThinFeatures, planWalls } from '../../src/toolpath/walls/walls';
import {
  anyRegion,
  beadsOf,
  between,
  circleRing,
  cross,
  distanceTo,
  edgesOf,
  isInside,
  pointAlong,
  rectangle,
  rectangleRing,
  type Segment,
} from '../support/plane';

const lineWidth = 0.45;
const layerOf = (region: Region) => ({ region, z: 0.2, height: 0.2 });
const walls = (region: Region, count: number, variable = true) =>
  planWalls({ layer: layerOf(region) }, { count, lineWidth, variable, corners: 'sharp' });
const fill = (region: Region, density: number, angle = 45, joined = true) =>
  planFill(
    { ...layerOf(region), number: 0 },
    { pattern: 'lines', density: constantField(100 * density), lineWidth, angle, turn: 90, joined },
  );

describe('walls', () => {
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
    const levels = [layerOf(finned)];
    expect(describeThinFeatures(levels, [walls(finned, 2, false)], lineWidth)).toMatch(
      /^1\.2 mm³ of the part/,
    );
    expect(
      describeThinFeatures(levels, [walls(rectangle(0, 0, 9, 9), 2)], lineWidth),
    ).toBeUndefined();
  });
});

test('skins equal their definition, layer by layer', () => {
  const counts = fc.nat(4);
  fc.assert(
    fc.property(
      fc.array(anyRegion, { minLength: 1, maxLength: 14, size: 'max' }),
      counts,
      counts,
      (regions, top, bottom) => {
        const stack = layersAt(
          regions.map((_, index) => ({ z: index + 1, height: 1 })),
          regions,
        );
        const settings = { top, bottom, anchor: 0 };
        const skins = skinBlocks(stack, stack, settings).flatMap((block) =>
          planSkins(block, settings),
        );

        regions.forEach((region, index) => {
          const window = range(top + bottom + 1).map(
            (step) => regions[index - bottom + step] ?? EMPTY_REGION,
          );
          const exposed = subtract(region, window.reduce(intersect));
          expect(Math.abs(regionArea(skins[index].solid) - regionArea(exposed))).toBeLessThan(0.5);
          expect(regionArea(skins[index].solid) + regionArea(skins[index].sparse)).toBeCloseTo(
            regionArea(region),
            1,
          );
        });
      },
    ),
    { numRuns: 30 },
  );
});

describe('line fill', () => {
  test.each([0, 30, 45, 90])('at 100%% and %d° it deposits the area, in one stroke', (angle) => {
    const moves = fill(rectangle(3, 7, 30, 17.3), 1, angle);
    expect(Math.abs(measureBeads(moves).area / (30 * 17.3) - 1)).toBeLessThan(0.015);
    expect(strokesOf(moves)).toHaveLength(1);
  });

  test('loose lines cover the share that is asked for', () => {
    const moves = fill(rectangle(0, 0, 200, 200), 0.2, 30, false);
    expect(measureBeads(moves).area / 40_000).toBeCloseTo(0.2, 2);
    expect(strokesOf(moves).every(({ first, last }) => last - first === 1)).toBe(true);
    expect(fill(rectangle(0, 0, 20, 20), 0).roles).toHaveLength(0);
  });

  test('beads stay half a width inside any region, and never cross', () => {
    fc.assert(
      fc.property(
        anyRegion,
        fc.constantFrom(0.1, 0.3, 1),
        between(0, 180),
        (region, density, angle) => {
          const edges = edgesOf(region);
          const beads = beadsOf(fill(region, density, angle));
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

describe('linking', () => {
  const plan = (region: Region): Moves => {
    const { moves, inside } = walls(region, 2);
    return joinMoves([fill(inside, 0.2), moves]);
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

        const asBeads = {
          ...linked,
          roles: linked.roles.map((role) => (role === Role.travel ? 2 : 0)),
        };
        const leaves = (travel: Segment) => edgesOf(outline).some((edge) => cross(edge, travel));
        expect(beadsOf(asBeads).filter(leaves)).toEqual([]);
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
