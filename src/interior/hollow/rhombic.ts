// Level prisms with a rhombus for their section, whose roofs are gables. The cells are those of Wu, Wang,
// Zhang and Westermann, "Self-supporting rhombic infill structures for additive manufacturing"; here a cell
// is split in four only where it does not fit, and not for strength or balance.

import { countUpTo, range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { direction } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { boxCenter, boxSize, type Box } from '../../geometry/box';
import type { Interval } from '../../geometry/field/field';
import { createMesh, flipMesh, type Mesh } from '../../geometry/mesh/mesh';
import { boxMesh } from '../../geometry/mesh/primitives';
import { subtract } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import { regionBox, regionFromRings, type Region } from '../../geometry/plane/region';
import type { Planes } from './planes';

export interface RhombicSettings {
  /** The width of the largest cells. */
  readonly size: number;
  readonly splits: number;
  readonly overhang: number;
  readonly innerWall: number;
}

/** The room inside the wall, plane by plane. */
export interface RhombicRoom extends RhombicSettings {
  readonly box: Box;
  readonly planes: Planes;
  readonly sections: readonly Region[];
}

/** As seen along Y. */
export interface Rhombus {
  readonly x: number;
  readonly z: number;
  readonly halfWidth: number;
}

const MOST_CELLS = 200_000;

/** Height over width. */
function steepness({ overhang }: RhombicSettings): number {
  const { cosine, sine } = direction(overhang);
  return cosine / sine;
}

/** The largest cells, which cover a box and have one on its center. */
export function coverWithRhombi(box: Box, settings: RhombicSettings): Rhombus[] {
  const [width, , height] = boxSize(box);
  const [x, , z] = boxCenter(box);
  const halfWidth = settings.size / 2;
  const halfHeight = halfWidth * steepness(settings);
  const [columns, rows] = [width / halfWidth, height / halfHeight].map((span) =>
    Math.ceil(span / 2),
  );
  if (2 * columns * rows * (1 << (2 * settings.splits)) > MOST_CELLS)
    throw new InputError(
      `That may take over ${formatNumber(MOST_CELLS)} cells. Raise Size, or lower Splits.`,
    );

  const around = (reach: number) => range(2 * reach + 1).map((step) => step - reach);
  return around(rows).flatMap((row) =>
    around(columns)
      .filter((column) => (row + column) % 2 === 0)
      .map((column) => ({ x: x + column * halfWidth, z: z + row * halfHeight, halfWidth })),
  );
}

/** The stretches of Y over which some of a rhombus is outside the room. */
function blockedStretches({ x, z, halfWidth }: Rhombus, room: RhombicRoom): Interval[] {
  const { planes, sections, box } = room;
  const [front, back, slope] = [box.min[1], box.max[1], steepness(room)];
  const lowest = countUpTo(planes, z - halfWidth * slope) - 1;
  const highest = countUpTo(planes, z + halfWidth * slope);
  if (lowest < 0 || highest >= planes.length) return [[front, back]];

  return range(highest - lowest + 1).flatMap((step) => {
    // A plane also answers for the space up to its neighbors, where the rhombus may be wider.
    const away = Math.max(Math.abs(planes[lowest + step] - z) - (planes[1] - planes[0]) / 2, 0);
    const half = Math.max(halfWidth - away / slope, 0.01);
    const strip = Float64Array.of(x - half, front, x + half, front, x + half, back, x - half, back);
    return islandsOf(subtract(regionFromRings([strip]), sections[lowest + step]))
      .map(regionBox)
      .map(({ min, max }): Interval => [min[1], max[1]]);
  });
}

function stretchesBetween(blocked: readonly Interval[], shortest: number): Interval[] {
  const [first, ...others] = blocked.toSorted((one, other) => one[0] - other[0]);
  const free: Interval[] = [];
  let reached = first[1];
  for (const [start, end] of others) {
    if (start - reached >= shortest) free.push([reached, start]);
    reached = Math.max(reached, end);
  }
  return free;
}

/** A box whose square end is stood on a corner. */
function prismCavity({ x, z, halfWidth }: Rhombus, [front, back]: Interval, slope: number): Mesh {
  const { positions, triangles } = boxMesh([1, 1, 1]);
  const corners = range(8).flatMap((corner) => {
    const across = positions[3 * corner];
    const along = positions[3 * corner + 1];
    const up = positions[3 * corner + 2] - 0.5;
    return [
      x + halfWidth * (across - up),
      along < 0 ? front : back,
      z + halfWidth * slope * (across + up),
    ];
  });
  return flipMesh(createMesh(Float64Array.from(corners), triangles));
}

/** The cavities in one cell: itself wherever it fits, and its quarters in what is left of its length. */
export function carveRhombus(
  cell: Rhombus,
  room: RhombicRoom,
  taken: readonly Interval[] = [],
): Mesh[] {
  const { innerWall, splits, overhang } = room;
  const inner = { ...cell, halfWidth: cell.halfWidth - innerWall / 2 / direction(overhang).cosine };
  if (inner.halfWidth < innerWall / 2) return [];

  const slope = steepness(room);
  const free = stretchesBetween([...blockedStretches(inner, room), ...taken], 2 * innerWall);
  const own = free.map((stretch) => prismCavity(inner, stretch, slope));
  if (splits === 0) return own;

  const claimed = [
    ...taken,
    ...free.map(([front, back]): Interval => [front - innerWall, back + innerWall]),
  ];
  const halfWidth = cell.halfWidth / 2;
  const quarters = [0, 90, 180, 270].map(direction).map(({ cosine, sine }) => ({
    x: cell.x + cosine * halfWidth,
    z: cell.z + sine * halfWidth * slope,
    halfWidth,
  }));
  return own.concat(
    quarters.flatMap((quarter) => carveRhombus(quarter, { ...room, splits: splits - 1 }, claimed)),
  );
}
