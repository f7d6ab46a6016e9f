import { flipMesh, meshVolume, type Mesh } from '../../geometry/mesh/mesh';
import { meshStack } from '../../geometry/mesh/stack-mesh';
import { liftTips } from '../../geometry/mesh/tips';
import { intersect } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import { regionArea, type Region } from '../../geometry/plane/region';
import { gapAbove, type Roofing } from './planes';
import { rankRidges } from './ridge-choice';
import {
  connectedStacks,
  createStack,
  grownStack,
  stackVolume,
  withoutStacks,
  type Stack,
} from './stack';
import { sweepVoid } from './sweep';

export interface VoidSettings extends Roofing {
  /** Between voids. */
  readonly wall: number;
  /** In mm³. */
  readonly smallest: number;
  readonly isFirstRound: boolean;
  /** If given, voids keep within this, as seen from above. */
  readonly within?: Region;
}

export interface PlannedVoid {
  readonly stack: Stack;
  /** With its wall. */
  readonly claim: Stack;
  /** Facing inward, as a cavity does. */
  readonly mesh: Mesh;
  readonly volume: number;
}

/** A connected piece of room, with the void that it has been offered, if any. */
export interface RoomPlan {
  readonly room: Stack;
  readonly planned?: PlannedVoid;
}

/** In mm². */
const LEAST_ISLAND = 0.02;
/** In walls. Posts a radius apart then make a rib that is about a bead thick. */
const POST_RADIUS = 0.375;
/** The best ridge by its trial may lose much to ribs, so this many are swept in full. */
const RIDGES_TO_SWEEP = 2;

function planVoid(whole: Stack, settings: VoidSettings): PlannedVoid | undefined {
  const { planes, wall, smallest, isFirstRound, within } = settings;
  const room = within
    ? createStack(
        whole.first,
        whole.sections.map((section) => intersect(section, within)),
      )
    : whole;
  const ridges = rankRidges(room, settings, !isFirstRound).slice(0, RIDGES_TO_SWEEP);
  const stacks = ridges
    .map(({ plane, region }) => {
      // A ridge that the room has cut in two would give two voids with no wall between them.
      const ridge = islandsOf(region).reduce((best, piece) =>
        regionArea(piece) > regionArea(best) ? piece : best,
      );
      return sweepVoid(room, plane, ridge, settings, POST_RADIUS * wall);
    })
    .filter((stack) => stackVolume(stack, planes) >= smallest)
    .toSorted((first, second) => stackVolume(second, planes) - stackVolume(first, planes));

  for (const stack of stacks) {
    const [first, last] = [stack.first, stack.first + stack.sections.length - 1];
    const heights = [
      planes[first] - gapAbove(planes, first - 1),
      ...planes.slice(first, last + 1),
      planes[last] + gapAbove(planes, last),
    ];
    const solid = meshStack(stack.sections, heights);
    const mesh = solid && liftTips(flipMesh(solid));
    const volume = mesh ? -meshVolume(mesh) : 0;
    if (mesh && volume >= smallest)
      return { stack, claim: grownStack(stack, wall, planes), mesh, volume };
  }
  return undefined;
}

/** Takes the last round's claims out of a room, and plans a void in each piece that is left. */
export function planVoids(
  { room, claims }: { room: Stack; claims: readonly Stack[] },
  settings: VoidSettings,
): RoomPlan[] {
  return connectedStacks(withoutStacks(room, claims), LEAST_ISLAND)
    .filter(
      (piece) =>
        piece.sections.length > 1 && stackVolume(piece, settings.planes) >= settings.smallest,
    )
    .map((piece) => ({ room: piece, planned: planVoid(piece, settings) }));
}
