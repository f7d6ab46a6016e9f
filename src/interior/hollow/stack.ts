// A piece of space as its sections on planes, which are numbered from the bottom of the part.

import { countUpTo, groupBy, range, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { length2, roundToNanometer, square } from '../../base/math';
import { boxesMeet, uniteBoxes, type Box } from '../../geometry/box';
import { intersect, offset, subtract, uniteRings } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import {
  EMPTY_REGION,
  isEmptyRegion,
  joinRegions,
  regionArea,
  regionBox,
  ringsOf,
  type Region,
  type Ring,
} from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { gapAbove, thicknessAt, type Planes } from './planes';

export interface Stack {
  /** The plane of its lowest section. */
  readonly first: number;
  readonly sections: readonly Region[];
  /** With plane numbers for Z. */
  readonly box: Box;
}

/** In mm. Sections that share only a strip of twice this do not join in the mesh. */
const GRAZE = 0.006;
const CLEARANCE_TOLERANCE = 0.012;

export function createStack(first: number, sections: readonly Region[]): Stack {
  const { min, max } = uniteBoxes(sections.map(regionBox));
  return {
    first,
    sections,
    box: { min: [min[0], min[1], first], max: [max[0], max[1], first + sections.length - 1] },
  };
}

export function sectionAt({ first, sections }: Stack, plane: number): Region {
  return sections[plane - first] ?? EMPTY_REGION;
}

export function stackVolume({ first, sections }: Stack, planes: Planes): number {
  return sum(
    range(sections.length),
    (level) => regionArea(sections[level]) * thicknessAt(planes, first + level),
  );
}

export function overlaps(first: Region, second: Region): boolean {
  return (
    boxesMeet(regionBox(first), regionBox(second)) &&
    !isEmptyRegion(offset(intersect(first, second), -GRAZE))
  );
}

export function stacksOverlap(first: Stack, second: Stack): boolean {
  return (
    boxesMeet(first.box, second.box) &&
    first.sections.some((section, index) =>
      overlaps(section, sectionAt(second, first.first + index)),
    )
  );
}

export function withoutStacks(stack: Stack, others: readonly Stack[]): Stack {
  const sections = stack.sections.map((section, index) => {
    const box = regionBox(section);
    const cuts = others
      .map((other) => sectionAt(other, stack.first + index))
      .filter((cut) => boxesMeet(box, regionBox(cut)));
    return subtract(section, joinRegions(cuts));
  });
  return createStack(stack.first, sections);
}

/** Groups the islands that overlap from plane to plane. Those under `leastArea` are dropped. */
export function connectedStacks({ first, sections }: Stack, leastArea: number): Stack[] {
  const planes = sections.map((section) =>
    islandsOf(section).filter((island) => regionArea(island) > leastArea),
  );
  const islands = planes.flatMap((regions, level) => regions.map((region) => ({ region, level })));
  const sets = new DisjointSets(islands.length);
  islands.forEach(({ region, level }, island) => {
    for (let lower = island - 1; lower >= 0 && islands[lower].level >= level - 1; lower--) {
      if (
        islands[lower].level < level &&
        sets.find(lower) !== sets.find(island) &&
        overlaps(region, islands[lower].region)
      )
        sets.join(island, lower);
    }
  });

  return groupBy(range(islands.length), (island) => sets.find(island)).map((members) => {
    const levels = groupBy(members, (island) => islands[island].level);
    return createStack(
      first + islands[members[0]].level,
      levels.map((level) => joinRegions(level.map((island) => islands[island].region))),
    );
  });
}

/** All that is within `wall` of the solid through some sections. */
export function grownStack({ first, sections }: Stack, wall: number, planes: Planes): Stack {
  const near = planes.map((): Ring[] => []);
  sections.forEach((section, level) => {
    const own = first + level;
    // The surface between two planes is up to about 0.9 gaps from the nearest section.
    const gap = Math.max(gapAbove(planes, own - 1), gapAbove(planes, own));
    const reach = length2(wall, 0.9 * gap) + 2 * CLEARANCE_TOLERANCE;
    const rough = simplifyRegion(section, CLEARANCE_TOLERANCE);
    const grown = new Map<number, Ring[]>();
    for (
      let plane = countUpTo(planes, planes[own] - reach);
      planes[plane] < planes[own] + reach;
      plane++
    ) {
      const away = roundToNanometer(Math.abs(planes[plane] - planes[own]));
      const radius = Math.sqrt(Math.max(square(reach) - square(away), 0));
      const rings = grown.get(away) ?? ringsOf(offset(rough, radius, 'round'));
      grown.set(away, rings);
      near[plane].push(...rings);
    }
  });
  const isReached = (rings: readonly Ring[]) => rings.length > 0;
  const lowest = near.findIndex(isReached);
  const united = near
    .slice(lowest, near.findLastIndex(isReached) + 1)
    .map((rings) => simplifyRegion(uniteRings(rings), CLEARANCE_TOLERANCE));
  return createStack(lowest, united);
}
