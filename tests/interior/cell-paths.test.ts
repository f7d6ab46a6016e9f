import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { coneMesh, torusMesh } from '../../src/geometry/mesh/primitives';
import { unite } from '../../src/geometry/plane/clipper';
import { islandsOf } from '../../src/geometry/plane/islands';
import type { Region } from '../../src/geometry/plane/region';
import type { Json } from '../../src/graph/values';
import { planCellPaths } from '../../src/interior/voronoi/cell-paths';
import { divideLayer } from '../../src/interior/voronoi/cells';
import { joinMoves, measureBeads, runsOf, strokesOf, type Moves } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';
import { planWalls } from '../../src/toolpath/walls/walls';
import { evaluate, example } from '../support/engine';
import { heightsOf, parseMoves, partBeads, textOf } from '../support/gcode';
import { binaryStl, cube } from '../support/meshes';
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
  segmentsIn,
  segmentsWhere,
} from '../support/plane';

const lineWidth = 0.45;
const anySites = fc.uniqueArray(fc.tuple(between(0, 40), between(0, 40)), {
  minLength: 2,
  maxLength: 30,
  size: 'max',
  selector: String,
});

function plan(region: Region, points: number[][], style: 'single' | 'continuous', count: number) {
  const layer = { region, z: 0.2, height: 0.2 };
  const sites = {
    ids: Uint32Array.from(points.keys()),
    sites: Float64Array.from(points.flat()),
    weights: new Float64Array(points.length),
  };
  const { cells } = divideLayer(layer, sites);
  const { moves: shell, inside } = planWalls(
    { layer },
    { count, lineWidth, variable: false, corners: 'sharp' },
  );
  const segments = segmentsIn(cells.walls.points);
  return {
    shell,
    segments,
    ...planCellPaths({ layer: cells, area: inside, shell }, { style, lineWidth }),
  };
}

describe('single walls', () => {
  test('take the fewest strokes, in one run that travels on walls', () => {
    const square = rectangle(-1, -1, 42, 42);
    fc.assert(
      fc.property(anySites, (points) => {
        const { moves, segments } = plan(square, points, 'single', 0);
        fc.pre(segments.every((wall) => lengthOf(wall) > 1e-3));
        const degrees = new Map<string, number>();
        for (const end of segments
          .flat()
          .map((point) => point.map((part) => (part + 2).toFixed(5)).join())) {
          degrees.set(end, (degrees.get(end) ?? 0) + 1);
        }
        const odd = [...degrees.values()].filter((degree) => degree % 2).length;
        expect(strokesOf(moves)).toHaveLength(odd / 2);

        // Each stroke end gives up at most half a bead, and nothing is laid twice.
        const missing = sum(segments, lengthOf) - measureBeads(moves).length;
        expect(missing).toBeGreaterThan(0);
        expect(missing).toBeLessThanOrEqual((odd * lineWidth) / 2 + 1e-6);
        const travel = segmentsWhere(moves, (role) => role === Role.travel);
        expect(
          Math.max(0, ...travel.map((move) => distanceTo(pointAlong(move, 0.5), segments))),
        ).toBeLessThan(lineWidth / 2);
      }),
    );
  });

  test('stop half a bead short of a junction and of the shell', () => {
    const { moves, shell } = plan(
      rectangle(0, 0, 40, 40),
      [
        [10, 10],
        [30, 10],
        [20, 30],
      ],
      'single',
      2,
    );
    const beads = beadsOf(moves).slice(beadsOf(shell).length);
    const ends = beads.flat();
    const fromJunction = ends
      .map(([x, y]) => Math.hypot(x - 20, y - 17.5))
      .toSorted((a, b) => a - b);
    expect(fromJunction.slice(0, 3)).toEqual([0, 0, 0.225].map((gap) => expect.closeTo(gap, 4)));
    // The inner wall's center is at 0.675.
    expect(Math.min(...ends.map(([, y]) => y))).toBeCloseTo(0.9, 4);
    expect(runsOf(moves)).toHaveLength(3);
  });

  test('stay inside any region, with holes and islands', () => {
    fc.assert(
      fc.property(anyRegion, anySites, (region, points) => {
        const { moves } = plan(region, points, 'single', 1);
        const all = segmentsWhere(moves, (role) => role !== Role.crossing);
        expect(
          all.filter((move) => edgesOf(region).some((edge) => cross(edge, move, 1e-3))),
        ).toEqual([]);
      }),
      { numRuns: 50 },
    );
  });
});

test('a continuous path is one stroke an island, or says that it is not, and never crosses itself', () => {
  let unbroken = 0;
  fc.assert(
    fc.property(anyRegion, anySites, fc.integer({ min: 1, max: 4 }), (region, points, count) => {
      const { moves, breaks, shell } = plan(region, points, 'continuous', count);
      const beads = beadsOf(moves).filter((bead) => lengthOf(bead) > 1e-6);
      expect(strokesOf(moves).length).toBeLessThanOrEqual(islandsOf(region).length + breaks);
      expect(measureBeads(moves).length).toBeGreaterThan(
        0.98 * measureBeads(joinMoves([shell])).length,
      );
      expect(
        beads.filter((bead, index) =>
          beads.slice(0, index).some((other) => cross(bead, other, 1e-3)),
        ),
      ).toEqual([]);
      expect(beads.filter((bead) => !isInside(pointAlong(bead, 0.5), edgesOf(region)))).toEqual([]);
      unbroken += Number(breaks === 0);
    }),
    { numRuns: 60 },
  );
  expect(unbroken).toBeGreaterThan(54);
});

test('a continuous path keeps the widths and the overhangs of its shell', () => {
  // A block with a fin, in which the wall's two passes narrow to fit. The fin hangs over.
  const region = unite(rectangle(0, 0, 20, 20), rectangle(19, 10, 11, 0.6));
  const layer = { region, z: 0.4, height: 0.2 };
  const { moves: shell, inside } = planWalls(
    { layer, below: rectangle(0, 0, 20, 20) },
    { count: 2, lineWidth, variable: true, corners: 'sharp' },
  );
  const { cells } = divideLayer(layer, {
    ids: Uint32Array.of(0, 1),
    sites: Float64Array.of(5, 10, 15, 10),
    weights: new Float64Array(2),
  });
  const { moves, breaks } = planCellPaths(
    { layer: cells, area: inside, shell },
    { style: 'continuous', lineWidth },
  );
  const areaOf = (laid: Moves, role: Role) =>
    measureBeads({ ...laid, roles: laid.roles.map((own) => (own === role ? own : Role.travel)) })
      .area;

  expect(breaks).toBe(0);
  expect(areaOf(moves, Role.outerWall)).toBeCloseTo(areaOf(shell, Role.outerWall), 0);
  // Two passes that fill 10 × 0.6 mm, less half a bead at the tip.
  expect(areaOf(moves, Role.outerOverhang)).toBeCloseTo(5.9, 0);
});

describe('in the G-code', () => {
  const print = async (settings: Record<string, Json | Uint8Array>) => {
    const { files, errors } = await evaluate(example('voronoi', settings));
    expect(errors).toEqual([]);
    return textOf(files[0].bytes);
  };

  test.each([
    [8, 0.1],
    [20, 5],
  ])(
    'every wall of %d seeds at offset %d rests on a bead, with no retraction',
    async (seeds, offset) => {
      const text = await print({ model: binaryStl(cube(20)), seeds, offset });
      const beads = partBeads(text);
      const byLayer = heightsOf(beads).map((z) => beads.filter((bead) => bead.z === z));
      const gaps = byLayer.slice(1).flatMap((layer, level) => {
        const below = byLayer[level].map((bead) => bead.segment);
        const walls = layer.filter((bead) => bead.type === 'Internal infill');
        return walls.flatMap(({ segment }) =>
          range(9).map((step) => distanceTo(pointAlong(segment, step / 8), below)),
        );
      });
      expect(gaps.reduce((widest, gap) => Math.max(widest, gap))).toBeLessThan(0.75 * lineWidth);
      // One after the purge line, and one at the end.
      expect(parseMoves(text).filter((move) => move.fed < 0)).toHaveLength(2);
    },
  );

  test.each([
    ['cube', cube(16)],
    ['cone', coneMesh(14, 6, 10, 48)],
    ['ring', torusMesh(12, 5, 32)],
  ])('a continuous %s has one stroke a layer', async (_, mesh) => {
    const moves = parseMoves(
      await print({
        model: binaryStl(mesh),
        seeds: 12,
        offset: 1,
        path: 'continuous',
        solidLayers: 0,
      }),
    );
    const laid = moves.filter((move) => move.length > 0);
    const starts = laid.filter(
      (move, index) =>
        move.fed > 0 &&
        move.type !== 'Custom' &&
        (laid[index - 1].fed <= 0 || laid[index - 1].z !== move.z),
    );
    expect(starts).toHaveLength(heightsOf(starts).length);
  });
});
