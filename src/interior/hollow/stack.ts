// A piece of space as its sections on evenly spaced planes, numbered from the bottom of the part.

import { groupBy, range, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { square } from '../../base/math';
import { boxesMeet, uniteBoxes, type Box } from '../../geometry/box';
import { intersect, offset, subtract, uniteRings } from '../../geometry/clipper';
import { islandsOf } from '../../geometry/islands';
import {
  EMPTY_REGION,
  isEmptyRegion,
  joinRegions,
  regionArea,
  regionBox,
  ringsOf,
  type Region,
} from '../../geometry/region';
import { simplifyRegion } from '../../geometry/simplify';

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

export function stackArea({ sections }: Stack): number {
  return sum(sections, regionArea);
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

/** All that is within `wall` of the solid through some sections, whose planes are `step` apart. */
export function grownStack({ first, sections }: Stack, wall: number, step: number): Stack {
  // The surface between two planes is up to about 0.9 steps from the nearest section.
  const reach = Math.sqrt(square(wall) + square(0.9 * step)) + 2 * CLEARANCE_TOLERANCE;
  const planes = Math.floor(reach / step);
  const grown = sections.map((section) => {
    const rough = simplifyRegion(section, CLEARANCE_TOLERANCE);
    return range(planes + 1).map((away) =>
      offset(rough, Math.sqrt(square(reach) - square(away * step)), 'round'),
    );
  });
  const united = range(sections.length + 2 * planes).map((level) => {
    const near = range(2 * planes + 1).flatMap(
      (back) => grown[level - back]?.[Math.abs(back - planes)] ?? [],
    );
    return simplifyRegion(uniteRings(near.flatMap(ringsOf)), CLEARANCE_TOLERANCE);
  });
  return createStack(first - planes, united);
}
