// Where a void's top is: a point or a line, on the medial axis of some part of the room's ceiling.

import { range, sum } from '../../base/arrays';
import { direction, length2 } from '../../base/math';
import { boxDiagonal } from '../../geometry/box';
import { inscribedCircle } from '../../geometry/mesh/footprint';
import { intersect, offset, subtract, thickenLines } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import {
  isEmptyRegion,
  regionArea,
  regionBox,
  regionCentroid,
  regionFromRings,
  type Region,
} from '../../geometry/plane/region';
import { traceRidges, type Station } from '../../geometry/plane/ridges';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { leanAbove, type Roofing } from './planes';
import { overlaps, sectionAt, type Stack } from './stack';

export interface Ridge {
  readonly plane: number;
  readonly region: Region;
}

/** In mm. */
const RIDGE_RADIUS = 0.04;
const SHORTEST_PIECE = 0.7;
const SCATTER = 0.1;
const ROUGH_TOLERANCE = 0.08;
/** In mm². */
const LEAST_AREA = 0.05;
const CONE_SIDES = 40;
/** How many planes of a ceiling are tried, and how many of the largest pieces in each. */
const PLANES_TO_TRY = 8;
const PIECES_TO_TRY = 3;
/** A trial looks at no more than about this many planes of the room. */
const TRIAL_PLANES = 30;

function apexIn(area: Region): Region {
  const [x, y] = regionCentroid(islandsOf(inscribedCircle(area).centers)[0]);
  const corners = range(CONE_SIDES).map((side) => direction((360 * side) / CONE_SIDES));
  return regionFromRings([
    new Float64Array(
      corners.flatMap(({ cosine, sine }) => [x + RIDGE_RADIUS * cosine, y + RIDGE_RADIUS * sine]),
    ),
  ]);
}

/** Stations scatter in proportion to the thickness, so those near each other give way to their mean. */
function smoothRun(run: readonly Station[]): Float64Array {
  const spacing = Math.max(SHORTEST_PIECE, SCATTER * run[0].thickness);
  const apart = (from: Station, to: Station) => length2(to.x - from.x, to.y - from.y);
  const groups: Station[][] = [];
  for (const station of run) {
    const group = groups.at(-1);
    if (group && apart(group[0], station) < spacing) group.push(station);
    else groups.push([station]);
  }
  if (groups.length > 4 && apart(run[0], run[run.length - 1]) < spacing) groups.push(groups[0]);
  return new Float64Array(
    groups.flatMap((group) => [
      sum(group, ({ x }) => x) / group.length,
      sum(group, ({ y }) => y) / group.length,
    ]),
  );
}

/** The lines along the middle of an area, or else the one point that is deepest in it. */
function ridgesIn(area: Region): Region[] {
  const runs = traceRidges(simplifyRegion(area, ROUGH_TOLERANCE / 4), {
    thinnest: 0,
    thickest: boxDiagonal(regionBox(area)),
    step: 0.4,
  });
  const lines = runs.map(smoothRun).filter((line) => line.length > 2);
  if (lines.length === 0) return [apexIn(area)];
  const thicken = (some: Float64Array[]) =>
    islandsOf(simplifyRegion(thickenLines(some, RIDGE_RADIUS), RIDGE_RADIUS / 4));
  const single = largest(lines.flatMap((line) => thicken([line])));
  // Lines that meet make a larger void together, but valleys too.
  const [joined] = largest(thicken(lines));
  return joined && regionArea(joined) > 1.1 * regionArea(single[0]) ? [joined, ...single] : single;
}

function largest(regions: readonly Region[]): Region[] {
  return regions
    .toSorted((first, second) => regionArea(second) - regionArea(first))
    .slice(0, PIECES_TO_TRY);
}

/** The room's peaks, and if asked also contours of the ceiling where that is flatter than the overhang. */
function candidateRidges(
  { first, sections }: Stack,
  roofing: Roofing,
  triesContours: boolean,
): Ridge[] {
  const stride = Math.ceil(sections.length / PLANES_TO_TRY);
  return sections.flatMap((section, level) => {
    const above = sections.at(level + 1);
    const peaks = islandsOf(section).filter((island) => !above || !overlaps(island, above));
    const isTried = triesContours && above && (sections.length - level) % stride === 0;
    const lean = leanAbove(roofing, first + level);
    const ceilings = isTried ? largest(islandsOf(subtract(section, offset(above, lean / 2)))) : [];
    return [...peaks, ...ceilings]
      .filter((area) => regionArea(area) > LEAST_AREA)
      .flatMap(ridgesIn)
      .map((ridge) => ({
        plane: first + level,
        region: intersect(ridge, offset(section, -0.002)),
      }));
  });
}

/** The volume of a void, roughly and with no ribs. */
function trialVolume(rough: Stack, { plane, region }: Ridge, { planes, slope }: Roofing): number {
  const stride = Math.ceil(rough.sections.length / TRIAL_PLANES);
  let [section, volume] = [simplifyRegion(offset(region, ROUGH_TOLERANCE), ROUGH_TOLERANCE / 2), 0];
  for (
    let lower = plane - stride;
    lower >= rough.first && !isEmptyRegion(section);
    lower -= stride
  ) {
    const drop = planes[lower + stride] - planes[lower];
    section = simplifyRegion(
      intersect(offset(section, slope * drop), sectionAt(rough, lower)),
      ROUGH_TOLERANCE,
    );
    volume += drop * regionArea(section);
  }
  return volume;
}

/** Ridges from the most promising down. */
export function rankRidges(room: Stack, roofing: Roofing, triesContours: boolean): Ridge[] {
  const rough = {
    ...room,
    sections: room.sections.map((section) => simplifyRegion(section, ROUGH_TOLERANCE)),
  };
  return candidateRidges(room, roofing, triesContours)
    .filter(({ region }) => !isEmptyRegion(region))
    .map((ridge) => ({ ridge, volume: trialVolume(rough, ridge, roofing) }))
    .toSorted((first, second) => second.volume - first.volume)
    .map(({ ridge }) => ridge);
}
