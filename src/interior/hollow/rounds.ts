// Support-free hollowing after Wang, Liu, Wu, Tian, Wang, Liu and Liu, "Support-Free Hollowing": voids
// with self-supporting roofs, in rounds, each round in the room that the last one left.

import { sum } from '../../base/arrays';
import { direction } from '../../base/math';
import { createTable, type Table } from '../../base/table';
import { boxesMeet } from '../../geometry/box';
import type { Field } from '../../geometry/field/field';
import { meshMoments } from '../../geometry/mesh/mass';
import { joinMeshes, meshVolume, type Mesh } from '../../geometry/mesh/mesh';
import type { Region } from '../../geometry/plane/region';
import { heavySide, safeZone } from './balance';
import type { PlannedVoid, RoomPlan, VoidSettings } from './plan-void';
import { planRoom, type RoomLattice } from './room';
import { createStack, stackVolume, stacksOverlap, type Stack } from './stack';

export interface HollowSettings {
  readonly wall: Field;
  readonly innerWall: number;
  /** Degrees from vertical. */
  readonly overhang: number;
  readonly objective: 'light' | 'stand';
  /** As a share of the footprint's inscribed radius. */
  readonly margin: number;
  readonly rounds: number;
  readonly smallest: number;
  readonly step: number;
  /** Above 0, planes come closer than `step` where the skin is shallow. */
  readonly cusp: number;
}

/** How the work is shared out: `roomAt` and `planVoids`, on each of some items. */
export interface HollowWorkers {
  rooms(heights: readonly number[], lattice: RoomLattice): Promise<Region[]>;
  plans(
    items: readonly { room: Stack; claims: readonly Stack[] }[],
    settings: VoidSettings,
  ): Promise<RoomPlan[][]>;
  onRound(voids: readonly Mesh[], share: number): Promise<void>;
}

export interface Hollowing {
  readonly voids: readonly Mesh[];
  /** As shares of the volume: what is saved, and what plain hollowing would save. */
  readonly saved: number;
  readonly room: number;
  readonly history: Table;
}

/** Rounding must not take a roof past the limit. */
const LEAN_SHARE = 0.995;

/** Pieces of room may be nearer to each other than a wall, so a void yields to a larger one beside it. */
function acceptVoids(plans: readonly RoomPlan[]): PlannedVoid[] {
  const accepted: PlannedVoid[] = [];
  for (const planned of plans
    .flatMap((plan) => plan.planned ?? [])
    .toSorted((first, second) => second.volume - first.volume)) {
    if (!accepted.some(({ claim }) => stacksOverlap(planned.stack, claim))) accepted.push(planned);
  }
  return accepted;
}

function historyTable(rows: readonly number[][]): Table {
  const columns = [{ name: 'round' }, { name: 'saved', unit: '%' }, { name: 'voids' }];
  return createTable(
    columns.map((column, index) => ({
      ...column,
      values: Float64Array.from(rows, (row) => row[index]),
    })),
  );
}

export async function hollowInRounds(
  mesh: Mesh,
  settings: HollowSettings,
  workers: HollowWorkers,
): Promise<Hollowing> {
  const { step, smallest, innerWall: wall } = settings;
  const safe = settings.objective === 'stand' ? safeZone(mesh, settings.margin) : undefined;
  const { planes, lattice } = planRoom(mesh, settings.wall, step, settings.cusp);
  const whole = createStack(0, await workers.rooms(planes, lattice));
  const { cosine, sine } = direction(settings.overhang);
  const fixed = { planes, slope: (LEAN_SHARE * sine) / cosine, wall, smallest };
  const [volume, roomVolume] = [meshVolume(mesh), stackVolume(whole, planes)];

  const voids: PlannedVoid[] = [];
  const rows: number[][] = [];
  const meshes = () => voids.map((planned) => planned.mesh);
  const removed = () => sum(voids, (planned) => planned.volume);
  let items = [{ room: whole, claims: [] as Stack[] }];
  for (let round = 1; round <= settings.rounds && items.length > 0; round++) {
    const within =
      safe && heavySide(mesh, meshMoments(joinMeshes([mesh, ...meshes()])).center, safe);
    if (safe && !within) break;
    const plans = (
      await workers.plans(items, { ...fixed, isFirstRound: round === 1, within })
    ).flat();
    const accepted = acceptVoids(plans);
    if (accepted.length === 0 && round > 1) break;

    voids.push(...accepted);
    rows.push([round, (100 * removed()) / volume, voids.length]);
    // Later rounds try more ridges than the first, and another side if the part is to stand.
    const open = plans.filter(({ planned }) => planned || round === 1 || safe);
    items = open.map(({ room }) => ({
      room,
      claims: accepted.map(({ claim }) => claim).filter(({ box }) => boxesMeet(box, room.box)),
    }));
    await workers.onRound(meshes(), removed() / (roomVolume || 1));
  }
  return {
    voids: meshes(),
    saved: removed() / volume,
    room: roomVolume / volume,
    history: historyTable(rows),
  };
}
