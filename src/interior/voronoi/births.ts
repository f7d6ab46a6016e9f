import { range } from '../../base/arrays';
import { length2, square } from '../../base/math';
import type { Box } from '../../geometry/box';
import { regionBox } from '../../geometry/plane/region';
import type { RegionIndex } from '../../geometry/plane/region-index';
import {
  cornerAfter,
  OUTSIDE,
  powerAt,
  snapSite,
  type PowerDiagram,
} from '../../geometry/power/diagram';
import { areasInBox } from '../../geometry/power/trim';
import type { CellLayer } from './cells';

/** A new site whose cell is, for now, the single point `vertex`. */
export interface Birth {
  readonly vertex: readonly [number, number];
  readonly x: number;
  readonly y: number;
  readonly weight: number;
  /** The three sites around the vertex. They stop growing, so that the new cell can open. */
  readonly around: readonly number[];
}

export interface Nursery {
  readonly cells: CellLayer;
  readonly diagram: PowerDiagram;
  readonly index: RegionIndex;
  isGrowing(site: number): boolean;
  /** The area that a cell is meant to have at a point. */
  wantedArea(x: number, y: number): number;
}

/** Which vertices may take a birth. Areas are shares of the one that is wanted at the vertex. */
interface Rule {
  /** The least area of the cell that gives way. */
  readonly parent: number;
  /** Whether that cell must be growing and the other two still, as in the thesis. */
  readonly needsOneGrower: boolean;
  /** A growing cell under this area is not stopped for a birth beside it. */
  readonly young: number;
  /** How far from the boundary, in cell widths. */
  readonly margin: number;
}

/**
 * Later rules apply only if the earlier ones gave too few births. Oversized cells come first: on the
 * thesis's rule alone, the third here, a few swell for good while births crowd together elsewhere.
 */
const RULES: readonly Rule[] = [
  { parent: 2, needsOneGrower: true, young: 0, margin: 0.1 },
  { parent: 2, needsOneGrower: false, young: 1, margin: 0.1 },
  { parent: 1, needsOneGrower: true, young: 0, margin: 0.25 },
  { parent: 1, needsOneGrower: false, young: 1, margin: 0.1 },
  { parent: 0.25, needsOneGrower: false, young: 0.5, margin: 0.02 },
];

/** 0, n - 1, 1, n - 2 and so on, which keeps births from gathering on one branch of the tree. */
export function fromBothEnds(count: number): number[] {
  return range(count).map((step) => (step % 2 === 0 ? step / 2 : count - (step + 1) / 2));
}

/**
 * The new cell is a single point only if its site lies within the triangle of the three sites around
 * the vertex, which the vertex itself often does not. The centroid does, and keeps sites evenly spread.
 */
function placeSite(sites: Float64Array, around: readonly number[]) {
  const [[ax, ay], [bx, by], [cx, cy]] = around.map((site) => [
    sites[2 * site],
    sites[2 * site + 1],
  ]);
  const doubledArea = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
  const longest = Math.max(
    length2(bx - ax, by - ay),
    length2(cx - bx, cy - by),
    length2(ax - cx, ay - cy),
  );
  // In a sliver of a triangle, snapping could push the site out, and its cell would be a sliver too.
  if (doubledArea < Math.max(0.05 * square(longest), 1e-4)) return undefined;
  return { x: snapSite((ax + bx + cx) / 3), y: snapSite((ay + by + cy) / 3) };
}

function birthAt(
  nursery: Nursery,
  site: number,
  corner: number,
  rule: Rule,
  areas: Float64Array,
): Birth | undefined {
  const { cells, diagram, index, isGrowing, wantedArea } = nursery;
  const next = cornerAfter(diagram, site, corner);
  const second = diagram.neighbors[corner];
  const third = diagram.neighbors[next];
  if (second === OUTSIDE || third === OUTSIDE) return undefined;
  if (rule.needsOneGrower && (isGrowing(second) || isGrowing(third))) return undefined;

  const x = diagram.vertices[2 * diagram.corners[next]];
  const y = diagram.vertices[2 * diagram.corners[next] + 1];
  if (!index.contains(x, y)) return undefined;
  const wanted = wantedArea(x, y);
  if (areas[site] < rule.parent * wanted) return undefined;
  const around = [site, second, third];
  if (around.some((other) => isGrowing(other) && areas[other] < rule.young * wanted))
    return undefined;

  const margin = rule.margin * Math.sqrt(wanted);
  const near: Box = { min: [x - margin, y - margin, 0], max: [x + margin, y + margin, 0] };
  const place = index.mayMeetBoundary(near) ? undefined : placeSite(cells.sites, around);
  if (!place) return undefined;
  const weight =
    square(x - place.x) + square(y - place.y) - powerAt(cells.sites, cells.weights, site, x, y);
  return { vertex: [x, y], ...place, weight, around };
}

/** Finds places for up to `count` new cells, no two of them beside the same cell. */
export function findBirths(nursery: Nursery, count: number): Birth[] {
  const { cells, diagram } = nursery;
  const births: Birth[] = [];
  const taken = new Set<number>();
  const areas = areasInBox(diagram, regionBox(cells.region));
  const order = fromBothEnds(cells.ids.length).filter((site) => cells.living[site]);

  for (const rule of RULES) {
    for (const site of order) {
      if (births.length >= count) return births;
      if (rule.needsOneGrower && !nursery.isGrowing(site)) continue;
      for (
        let corner = diagram.starts[site];
        corner < diagram.ends[site] && !taken.has(site);
        corner++
      ) {
        const birth = birthAt(nursery, site, corner, rule, areas);
        if (!birth || birth.around.some((other) => taken.has(other))) continue;
        for (const other of birth.around) taken.add(other);
        births.push(birth);
      }
    }
  }
  return births;
}
