import { square } from '../../base/math';
import { boxAround, boxCenter, boxDiagonal, uniteBoxes, type Box } from '../box';
import { nextCorner } from '../mesh/edges';
import type { Ring } from '../plane/region';
import { hilbertOrder } from './hilbert-order';
import { LowerHull, NONE } from './lower-hull';

/** In place of a neighbor, on the far side of a cell that reaches out of the box. */
export const OUTSIDE = -1;

/**
 * The cell of site i is where |x - p_i|² - w_i is least. Cells are convex, and exact within the box
 * that they were asked for; beyond it they are cut off somewhere.
 */
export interface PowerDiagram {
  /** x, y of each vertex. Some slots are unused. */
  readonly vertices: Float64Array;
  /** Site i has the corners from `starts[i]` up to `ends[i]`; a hidden site has none. */
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The vertex at each corner, counterclockwise around its cell. */
  readonly corners: Uint32Array;
  /** The site across the edge from each corner to the next. */
  readonly neighbors: Int32Array;
}

/** Sites snap to about a nanometer. Closer ones count as one, since their wall could point anywhere. */
const SNAPS_PER_MILLIMETER = 1 << 20;

export function snapSite(coordinate: number): number {
  return Math.round(coordinate * SNAPS_PER_MILLIMETER) / SNAPS_PER_MILLIMETER;
}

/**
 * The sites on a paraboloid, lowered by their weights, around the center of the box. Four more follow,
 * so far out that they own no part of it: they close every real cell, so that nothing is infinite.
 */
function liftSites(sites: Float64Array, weights: Float64Array, order: Uint32Array, box: Box) {
  const [centerX, centerY] = boxCenter(box).map(Math.round);
  let heaviest = -Infinity;
  for (let site = 0; site < weights.length; site++) heaviest = Math.max(heaviest, weights[site]);

  const points = new Float64Array(3 * order.length + 12);
  for (let place = 0; place < order.length; place++) {
    const x = snapSite(sites[2 * order[place]]) - centerX;
    const y = snapSite(sites[2 * order[place] + 1]) - centerY;
    points[3 * place] = x;
    points[3 * place + 1] = y;
    points[3 * place + 2] = x * x + y * y + (heaviest - weights[order[place]]);
  }
  const far = Math.ceil(2 * boxDiagonal(box)) + 4;
  const height = 2 * square(far);
  points.set(
    [-far, -far, height, far, -far, height, far, far, height, -far, far, height],
    3 * order.length,
  );
  return { points, centerX, centerY };
}

/** For each triangle, the point at which its three sites have equal power. */
function findVertices(hull: LowerHull, points: Float64Array, centerX: number, centerY: number) {
  const { corners, slotCount } = hull;
  const vertices = new Float64Array(2 * slotCount);
  for (let triangle = 0; triangle < slotCount; triangle++) {
    const a = 3 * corners[3 * triangle];
    if (a < 0) continue;
    const b = 3 * corners[3 * triangle + 1];
    const c = 3 * corners[3 * triangle + 2];
    const bx = points[b] - points[a];
    const by = points[b + 1] - points[a + 1];
    const bz = points[b + 2] - points[a + 2];
    const cx = points[c] - points[a];
    const cy = points[c + 1] - points[a + 1];
    const cz = points[c + 2] - points[a + 2];
    const scale = 0.5 / (bx * cy - by * cx || Number.EPSILON);
    vertices[2 * triangle] = centerX + (bz * cy - cz * by) * scale;
    vertices[2 * triangle + 1] = centerY + (bx * cz - cx * bz) * scale;
  }
  return vertices;
}

function collectCells(hull: LowerHull, order: Uint32Array): Omit<PowerDiagram, 'vertices'> {
  const { corners: hullCorners, twins, slotCount } = hull;
  const count = order.length;
  const leaving = new Int32Array(count + 4).fill(NONE);
  for (let edge = 0; edge < 3 * slotCount; edge += 3) {
    if (hullCorners[edge] === NONE) continue;
    for (let side = edge; side < edge + 3; side++) leaving[hullCorners[side]] = side;
  }

  const [starts, ends] = [new Uint32Array(count), new Uint32Array(count)];
  const [corners, neighbors] = [new Uint32Array(3 * slotCount), new Int32Array(3 * slotCount)];
  for (let place = 0, length = 0; place < count; place++) {
    starts[order[place]] = length;
    for (let edge = leaving[place]; edge !== NONE;) {
      const arriving = nextCorner(nextCorner(edge));
      const other = hullCorners[arriving];
      corners[length] = edge / 3;
      neighbors[length++] = other < count ? order[other] : OUTSIDE;
      edge = twins[arriving] === leaving[place] ? NONE : twins[arriving];
    }
    ends[order[place]] = length;
  }
  return { starts, ends, corners, neighbors };
}

/** `sites` holds x, y pairs, and weights are in mm². Of two equal sites the first has the cell. */
export function powerDiagram(sites: Float64Array, weights: Float64Array, box: Box): PowerDiagram {
  const order = hilbertOrder(sites);
  const { min, max } = uniteBoxes([box, boxAround(sites, 2)]);
  const flatBox: Box = { min: [min[0], min[1], 0], max: [max[0], max[1], 0] };
  const { points, centerX, centerY } = liftSites(sites, weights, order, flatBox);
  const hull = new LowerHull(points);
  return { vertices: findVertices(hull, points, centerX, centerY), ...collectCells(hull, order) };
}

export function isHidden({ starts, ends }: PowerDiagram, site: number): boolean {
  return starts[site] === ends[site];
}

/** The corner after `corner` in the cell of `site`. */
export function cornerAfter({ starts, ends }: PowerDiagram, site: number, corner: number): number {
  return corner + 1 < ends[site] ? corner + 1 : starts[site];
}

export function cellRing({ vertices, starts, ends, corners }: PowerDiagram, site: number): Ring {
  const ring = new Float64Array(2 * (ends[site] - starts[site]));
  for (let corner = starts[site], at = 0; corner < ends[site]; corner++) {
    ring[at++] = vertices[2 * corners[corner]];
    ring[at++] = vertices[2 * corners[corner] + 1];
  }
  return ring;
}

export function powerAt(
  sites: Float64Array,
  weights: Float64Array,
  site: number,
  x: number,
  y: number,
) {
  return square(x - sites[2 * site]) + square(y - sites[2 * site + 1]) - weights[site];
}
