// The joint of a tensegrity, after Pellens and others: a foot, and a ring for each cable. The paper gives no places for
// the rings, so each stands on its cable's line, as far out as the cylinder allows.

import { InputError } from '../base/errors';
import { length2, length3 } from '../base/math';
import { byAxis, type Triple } from '../geometry/box';
import type { Mesh } from '../geometry/mesh/mesh';
import { coneMesh, revolve } from '../geometry/mesh/primitives';
import { inSequence, transformMesh, translation, turnToward } from '../geometry/transform';
import { fixedSupport, type Condition, type Place } from './conditions';
import { cellsOfMesh } from './domain';
import type { Material } from './material';
import { poseProblem, type Problem } from './problem';

const SEGMENTS = 48;

/** All in mm. */
export interface Joint {
  readonly height: number;
  readonly radius: number;
  readonly foot: number;
  /** Where on the axis the cables meet. */
  readonly meeting: number;
  /** A ring's radius, that of its hole, and its thickness. */
  readonly ring: number;
  readonly hole: number;
  readonly thickness: number;
  /** The radius that is kept clear for a tool, outward from each ring. */
  readonly clearance: number;
  readonly cell: number;
}

const placeIn = (within: Mesh): Place => ({ at: [0, 0, 0], size: [0, 0, 0], within });

function cableConditions(joint: Joint, force: Triple): Condition[] {
  const { height, radius, meeting, ring, hole, thickness, clearance } = joint;
  const way = byAxis((axis) => force[axis] / length3(...force));
  const level = length2(way[0], way[1]);
  const room = (way[2] > 0 ? height - meeting : meeting) - ring * level;
  const reach =
    Math.min((radius - ring * Math.abs(way[2])) / level, room / Math.abs(way[2])) - thickness;
  if (!(reach > 0))
    throw new InputError(
      'A ring does not fit on its cable, or that has no force. Make Ring smaller, or lower Meeting.',
    );

  const along = (mesh: Mesh, from: number) =>
    placeIn(
      transformMesh(
        mesh,
        inSequence(translation([0, 0, from]), turnToward(way), translation([0, 0, meeting])),
      ),
    );
  const washer = along(
    revolve(
      [
        [hole, 0],
        [ring, 0],
        [ring, thickness],
        [hole, thickness],
        [hole, 0],
      ],
      SEGMENTS,
    ),
    reach - thickness,
  );
  return [
    {
      kind: 'condition',
      is: 'zone',
      place: along(coneMesh(clearance, clearance, height, SEGMENTS), reach),
      density: 0,
    },
    {
      kind: 'condition',
      is: 'zone',
      place: along(coneMesh(hole, hole, 2 * thickness, SEGMENTS), reach - 1.5 * thickness),
      density: 0,
    },
    { kind: 'condition', is: 'zone', place: washer, density: 1 },
    { kind: 'condition', is: 'force', place: washer, force, isEven: false, loadCase: '' },
  ];
}

export function cableJoint(joint: Joint, forces: readonly Triple[], material: Material): Problem {
  const { height, radius, foot, ring, hole, thickness, cell } = joint;
  if (hole >= ring) throw new InputError('Hole must be smaller than Ring.');
  const base = placeIn(coneMesh(foot, foot, thickness, SEGMENTS));
  const ground: Place = { at: [0, 0, 0], size: [2 * foot, 2 * foot, 0] };
  // A later zone overrides an earlier one, and no cable's clearance may cut another's ring.
  const isSolid = (condition: Condition) =>
    Number(condition.is === 'zone' && condition.density === 1);
  const cables = forces
    .flatMap((force) => cableConditions(joint, force))
    .toSorted((first, second) => isSolid(first) - isSolid(second));
  return poseProblem(
    cellsOfMesh(coneMesh(radius, radius, height, SEGMENTS), [cell, cell, cell]),
    material,
    [
      ...cables,
      { kind: 'condition', is: 'zone', place: base, density: 1 },
      fixedSupport(ground, [0, 1, 2]),
    ],
  );
}
