// Contours of lines and true arcs, as Choi and others fill a layer of discs. The offset of a circle is a
// circle about the same center, and that of an inward corner is one about the corner. So each arc's center
// and radius are known beforehand: polygons only tell which stretch of it lies on the contour.

import { range } from '../../base/arrays';
import { cosineOf, length2 } from '../../base/math';
import type { Layer } from '../../geometry/layers/layers';
import { ClearanceProbe } from '../../geometry/plane/clearance';
import { offset, subtract } from '../../geometry/plane/clipper';
import { CHORD_SAG, circlesOf, type Circle } from '../../geometry/plane/discs';
import { isEmptyRegion, ringsOf, type Region, type Ring } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';
import { layThinWalls } from '../walls/thin-walls';

type Point = readonly [x: number, y: number];

/** In mm: how far a chord of a polygon's offset may lie from the circle that it stands for. */
const ON_CIRCLE = 3 * CHORD_SAG;
const TIDY = 0.0015;
/** In mm. Circles that nearly touch may cross far from where their polygons do. */
const FARTHEST_CROSSING = 0.1;
/** The arc around a gentler corner is not worth a command. */
const SHARP_CORNER = cosineOf(25);
const ROLES = [Role.outerWall, Role.innerWall];

/** Inward corners, as circles of no radius. */
function inwardCorners(region: Region): Circle[] {
  return ringsOf(region).flatMap((ring) =>
    range(ring.length / 2).flatMap((point) => {
      const [[fromX, fromY], [x, y], [toX, toY]] = [-1, 0, 1].map((step) =>
        pointOf(ring, point + step),
      );
      const isInward = (x - fromX) * (toY - y) < (y - fromY) * (toX - x);
      const alignment =
        ((x - fromX) * (toX - x) + (y - fromY) * (toY - y)) /
        length2(x - fromX, y - fromY) /
        length2(toX - x, toY - y);
      return isInward && alignment < SHARP_CORNER ? { x, y, radius: 0 } : [];
    }),
  );
}

function pointOf(ring: Ring, point: number): Point {
  const at = (2 * point + ring.length) % ring.length;
  return [ring[at], ring[at + 1]];
}

/** A circle's offset, with a negative radius if the contour runs clockwise on it. */
function arcUnder(
  [fromX, fromY]: Point,
  [toX, toY]: Point,
  arcs: readonly Circle[],
): Circle | undefined {
  return arcs.find(({ x, y, radius }) => {
    const size = Math.abs(radius);
    if (Math.abs(fromX - x) > size + ON_CIRCLE || Math.abs(fromY - y) > size + ON_CIRCLE)
      return false;
    const isOn = (share: number) =>
      Math.abs(
        length2(fromX + share * (toX - fromX) - x, fromY + share * (toY - fromY) - y) - size,
      ) < ON_CIRCLE;
    return (
      isOn(0) &&
      isOn(1) &&
      isOn(0.5) &&
      radius * ((fromX - x) * (toY - y) - (fromY - y) * (toX - x)) > 0
    );
  });
}

function onto([atX, atY]: Point, arc: Circle | undefined): Point {
  if (!arc) return [atX, atY];
  const scale = Math.abs(arc.radius) / length2(atX - arc.x, atY - arc.y);
  return [arc.x + scale * (atX - arc.x), arc.y + scale * (atY - arc.y)];
}

function crossingNear([nearX, nearY]: Point, first: Circle, second: Circle): Point | undefined {
  const [alongX, alongY] = [second.x - first.x, second.y - first.y];
  const apart = alongX * alongX + alongY * alongY;
  const along = 0.5 + (first.radius * first.radius - second.radius * second.radius) / (2 * apart);
  const side = Math.sign(alongX * (nearY - first.y) - alongY * (nearX - first.x));
  const across = side * Math.sqrt((first.radius * first.radius) / apart - along * along);
  const x = first.x + along * alongX - across * alongY;
  const y = first.y + along * alongY + across * alongX;
  return length2(x - nearX, y - nearY) < FARTHEST_CROSSING ? [x, y] : undefined;
}

/** Where the piece before a corner ends, and then, if that is elsewhere, where the next begins. */
function cornerBetween(point: Point, before?: Circle, after?: Circle): Point[] {
  if (!before || !after || before === after) return [onto(point, before ?? after)];
  const crossing = crossingNear(point, before, after);
  return crossing ? [crossing] : [onto(point, before), onto(point, after)];
}

function layContours(
  builder: MovesBuilder,
  loops: Region,
  arcs: readonly Circle[],
  z: number,
  role: Role,
  lineWidth: number,
): void {
  const probe = new ClearanceProbe(loops, lineWidth / 4);
  let edge = 0;
  for (const ring of ringsOf(loops)) {
    const points = range(ring.length / 2).map((point) => pointOf(ring, point));
    const under = points.map((from, index) => arcUnder(from, pointOf(ring, index + 1), arcs));
    const corners = points.map((point, index) =>
      cornerBetween(point, under.at(index - 1), under[index]),
    );

    builder.travelTo(...corners[0][corners[0].length - 1], z);
    points.forEach(([fromX, fromY], index) => {
      const [toX, toY] = pointOf(ring, index + 1);
      // Where a loop all but meets itself, its two sides have little more than one bead's room.
      const isPinched =
        probe.aimAt(edge++) && probe.radiusAt((fromX + toX) / 2, (fromY + toY) / 2) < Infinity;
      const width = isPinched ? 0.625 * lineWidth : lineWidth;
      corners[(index + 1) % points.length].forEach(([x, y], piece) =>
        builder.layTo(x, y, z, { role, width, radius: piece === 0 ? under[index]?.radius : 0 }),
      );
    });
  }
}

export function planArcContours(
  { region, z }: Layer,
  { lineWidth, gaps }: { lineWidth: number; gaps: boolean },
): Moves {
  const builder = new MovesBuilder();
  const [circles, corners] = [circlesOf(region), inwardCorners(region)];
  let unfilled = region;
  for (let contour = 0; !isEmptyRegion(unfilled); contour++) {
    const depth = (contour + 0.5) * lineWidth;
    const loops = simplifyRegion(offset(region, -depth, 'round'), TIDY);
    const arcs = [
      ...[...circles, ...corners].map(({ x, y, radius }) => ({ x, y, radius: -radius - depth })),
      ...circles
        .filter(({ radius }) => radius > depth)
        .map(({ x, y, radius }) => ({ x, y, radius: radius - depth })),
    ];
    if (!isEmptyRegion(loops))
      layContours(builder, loops, arcs, z, ROLES.at(contour) ?? Role.solidFill, lineWidth);
    // What this contour's beads do not reach lies along the edges of the Voronoi diagram.
    if (gaps)
      layThinWalls(
        builder,
        subtract(unfilled, offset(loops, lineWidth / 2 + ON_CIRCLE)),
        z,
        lineWidth,
      );
    unfilled = gaps ? offset(loops, -lineWidth / 2) : loops;
  }
  return builder.finish();
}
