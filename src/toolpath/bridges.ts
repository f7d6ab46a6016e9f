// Solid fill that has air under it, laid across its shortest span that is held at both ends.

import { range } from '../base/arrays';
import { angleOf, direction, length2 } from '../base/math';
import { boxDiagonal } from '../geometry/box';
import { intersect, offset, subtract } from '../geometry/plane/clipper';
import { islandsOf } from '../geometry/plane/islands';
import { regionArea, regionBox, ringsOf, type Region } from '../geometry/plane/region';
import { RegionIndex } from '../geometry/plane/region-index';
import { simplifyRegion } from '../geometry/plane/simplify';
import { centersWithin } from './fill/fill';
import { hatch } from './fill/hatch';
import { laySolidLines, turnLevel } from './fill/lines';
import { MovesBuilder, type Moves } from './moves';
import { Role } from './roles';

export interface BridgeJob {
  readonly solid: Region;
  readonly outline: Region;
  readonly below: Region;
  readonly z: number;
}

export interface BridgeSettings {
  readonly lineWidth: number;
  /** How far a bridge reaches onto what holds it. */
  readonly anchor: number;
}

const ANGLE_STEP = 15;
const EDGES_TO_TRY = 3;
const TRIAL_LINES = 20;
/** In mm past its end, where a line looks for a hold. */
const FOOTHOLD = 0.1;
/** A ceiling that is held less than this is an overhang, which no direction saves. */
const LEAST_HELD_SHARE = 0.25;
/** A line with a loose end counts as a span this many times the ceiling's diagonal. */
const LOOSE_SPAN = 8;

/** Even steps, and along and across the longest edges, which a drawn part's best direction follows. */
function candidateAngles(air: Region): number[] {
  const edges = ringsOf(air).flatMap((ring) =>
    range(ring.length / 2).map((point) => {
      const next = (2 * point + 2) % ring.length;
      return [ring[next] - ring[2 * point], ring[next + 1] - ring[2 * point + 1]];
    }),
  );
  const longest = edges
    .toSorted(([ax, ay], [bx, by]) => length2(bx, by) - length2(ax, ay))
    .slice(0, EDGES_TO_TRY);
  return [
    ...longest.flatMap(([x, y]) => [angleOf(x, y) + 90, angleOf(x, y)]),
    ...range(180 / ANGLE_STEP).map((step) => step * ANGLE_STEP),
  ];
}

function tryAngle(air: Region, below: RegionIndex, angle: number) {
  const { cosine, sine } = direction(angle);
  const turned = turnLevel(air, angle);
  const box = regionBox(turned);
  const spacing = (box.max[1] - box.min[1]) / TRIAL_LINES;
  const isHeld = (x: number, y: number) =>
    below.contains(cosine * x - sine * y, sine * x + cosine * y);

  let [length, held, longest] = [0, 0, 0];
  for (const line of hatch(turned, { origin: box.min[1] + spacing / 2, spacing }, -1)) {
    const left = Math.min(line[0], line[2]);
    const span = Math.abs(line[2] - line[0]);
    length += span;
    if (!isHeld(left - FOOTHOLD, line[1]) || !isHeld(left + span + FOOTHOLD, line[1])) continue;
    held += span;
    longest = Math.max(longest, span);
  }
  return { angle, heldShare: held / length, longest };
}

/** The direction in which the least of a ceiling hangs loose, and its longest span is shortest. */
function bridgeAngle(air: Region, below: RegionIndex): number | undefined {
  const looseSpan = LOOSE_SPAN * boxDiagonal(regionBox(air));
  const costOf = ({ heldShare, longest }: ReturnType<typeof tryAngle>) =>
    longest + (1 - heldShare) * looseSpan;
  const rough = simplifyRegion(air, FOOTHOLD / 2);
  const best = candidateAngles(rough)
    .map((angle) => tryAngle(rough, below, angle))
    .reduce((first, second) => (costOf(second) < costOf(first) - 1e-6 ? second : first));
  return best.heldShare >= LEAST_HELD_SHARE ? best.angle : undefined;
}

/** Lays the bridges in a layer's solid area, and gives the rest of that area. Nothing, if it has none. */
export function planBridges(
  { solid, outline, below, z }: BridgeJob,
  { lineWidth, anchor }: BridgeSettings,
): { moves: Moves; rest: Region } | undefined {
  const hanging = subtract(solid, below);
  const leastArea = 8 * lineWidth * lineWidth;
  if (regionArea(hanging) < leastArea) return undefined;

  // A ledge under two beads wide holds by itself, and would join ceilings that are best laid apart.
  const ceilings = islandsOf(offset(offset(subtract(outline, below), -lineWidth), lineWidth));
  const ground = new RegionIndex(below);
  const builder = new MovesBuilder();
  let rest = solid;
  for (const air of ceilings) {
    const angle =
      regionArea(intersect(air, hanging)) < leastArea ? undefined : bridgeAngle(air, ground);
    if (angle === undefined) continue;
    const others = ceilings.filter((other) => other !== air);
    const reach = others.reduce(subtract, offset(air, anchor));
    const bead = { role: Role.bridge, width: lineWidth };
    laySolidLines(builder, centersWithin(intersect(rest, reach), lineWidth), {
      angle,
      joined: true,
      z,
      bead,
    });
    rest = subtract(rest, reach);
  }
  return { moves: builder.finish(), rest };
}
