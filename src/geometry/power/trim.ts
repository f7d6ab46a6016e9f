import { length2 } from '../../base/math';
import type { Box } from '../box';
import { intersect } from '../plane/clipper';
import {
  EMPTY_REGION,
  regionBox,
  regionFromRings,
  ringArea,
  ringsOf,
  type Region,
  type Ring,
} from '../plane/region';
import { RegionIndex, type VisitPiece } from '../plane/region-index';
import { cellRing, cornerAfter, isHidden, powerAt, type PowerDiagram } from './diagram';

interface WeightedSites {
  readonly sites: Float64Array;
  readonly weights: Float64Array;
}

/** The pieces of a diagram's edges that lie in a region. */
export interface Walls {
  /** x, y of the start and the end of each. */
  readonly points: Float64Array;
  /** The site on its left, and the one on its right. */
  readonly sides: Uint32Array;
}

/** In mm. Where four or more sites tie, edges of no length come out about this short. */
const SHORTEST_WALL = 1e-6;

export function trimWalls(diagram: PowerDiagram, index: RegionIndex): Walls {
  const { vertices, starts, ends, corners, neighbors } = diagram;
  const points: number[] = [];
  const sides: number[] = [];
  let site = 0;
  let neighbor = 0;
  const addPiece: VisitPiece = (fromX, fromY, toX, toY) => {
    if (length2(toX - fromX, toY - fromY) < SHORTEST_WALL) return;
    points.push(fromX, fromY, toX, toY);
    sides.push(site, neighbor);
  };

  for (; site < starts.length; site++) {
    for (let corner = starts[site]; corner < ends[site]; corner++) {
      neighbor = neighbors[corner];
      if (neighbor < site) continue;
      const from = 2 * corners[corner];
      const to = 2 * corners[cornerAfter(diagram, site, corner)];
      index.clipSegment(
        vertices[from],
        vertices[from + 1],
        vertices[to],
        vertices[to + 1],
        addPiece,
      );
    }
  }
  return { points: new Float64Array(points), sides: new Uint32Array(sides) };
}

/** Of the sites that have a cell, the one of least power at a point. */
function ownerOf(
  diagram: PowerDiagram,
  { sites, weights }: WeightedSites,
  x: number,
  y: number,
): number {
  let owner = -1;
  let least = Infinity;
  for (let site = 0; site < weights.length; site++) {
    const power = powerAt(sites, weights, site, x, y);
    if (power >= least || isHidden(diagram, site)) continue;
    owner = site;
    least = power;
  }
  return owner;
}

/** 1 for each site whose cell has a part in the region: it has a wall there, or holds a whole ring. */
export function livingSites(
  diagram: PowerDiagram,
  sites: WeightedSites,
  walls: Walls,
  region: Region,
) {
  const living = new Uint8Array(sites.weights.length);
  for (let side = 0; side < walls.sides.length; side++) living[walls.sides[side]] = 1;
  // The middle of an edge is less likely than a corner to lie exactly on a wall.
  for (const ring of ringsOf(region)) {
    const [x, y] = [0.4871 * ring[0] + 0.5129 * ring[2], 0.4871 * ring[1] + 0.5129 * ring[3]];
    living[ownerOf(diagram, sites, x, y)] = 1;
  }
  return living;
}

/** Cuts a convex ring down to one side of a line at right angles to an axis. */
function cutRing(ring: ArrayLike<number>, axis: number, limit: number, side: number): number[] {
  const kept: number[] = [];
  for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
    const [before, after] = [side * (ring[from + axis] - limit), side * (ring[to + axis] - limit)];
    if (before < 0 !== after < 0) {
      const share = before / (before - after);
      kept.push(
        ring[from] + share * (ring[to] - ring[from]),
        ring[from + 1] + share * (ring[to + 1] - ring[from + 1]),
      );
    }
    if (after >= 0) kept.push(ring[to], ring[to + 1]);
  }
  return kept;
}

/** A cell cut down to a box with a margin. Outer cells reach farther than polygon operations can follow. */
function ringInBox(diagram: PowerDiagram, site: number, { min, max }: Box, margin: number): Ring {
  const ring = cellRing(diagram, site);
  if (ring.every((value, index) => value >= min[index & 1] && value <= max[index & 1])) return ring;
  const cut = [0, 1].reduce<ArrayLike<number>>(
    (rest, axis) =>
      cutRing(cutRing(rest, axis, min[axis] - margin, 1), axis, max[axis] + margin, -1),
    ring,
  );
  return Float64Array.from(cut);
}

/** The area of each cell within a box. */
export function areasInBox(diagram: PowerDiagram, box: Box): Float64Array {
  const { vertices, starts, ends, corners } = diagram;
  const areas = new Float64Array(starts.length);
  for (let site = 0; site < areas.length; site++) {
    let isWithin = true;
    for (let corner = starts[site], last = ends[site] - 1; corner < ends[site]; last = corner++) {
      const x = vertices[2 * corners[corner]];
      const y = vertices[2 * corners[corner] + 1];
      isWithin &&= x >= box.min[0] && x <= box.max[0] && y >= box.min[1] && y <= box.max[1];
      areas[site] +=
        ((vertices[2 * corners[last]] - x) * (vertices[2 * corners[last] + 1] + y)) / 2;
    }
    if (!isWithin) areas[site] = ringArea(ringInBox(diagram, site, box, 0));
  }
  return areas;
}

/** Gives the part of any cell that lies in a region. */
export function cellTrimmer(diagram: PowerDiagram, region: Region): (site: number) => Region {
  const index = new RegionIndex(region);
  const box = regionBox(region);

  return (site) => {
    if (isHidden(diagram, site) || region.ends.length === 0) return EMPTY_REGION;
    const ring = ringInBox(diagram, site, box, 1);
    if (ring.length < 6) return EMPTY_REGION;
    const cell = regionFromRings([ring]);
    if (index.mayMeetBoundary(regionBox(cell))) return intersect(cell, region);
    return index.contains(ring[0], ring[1]) ? cell : EMPTY_REGION;
  };
}
