// Supports and loads, as marks on a part.

import * as three from 'three';
import { length3 } from '../base/math';
import { boxAround, boxCenter, boxDiagonal, byAxis, type Box, type Triple } from '../geometry/box';
import { meshBox } from '../geometry/mesh/mesh';
import type { Condition } from '../mechanics/conditions';
import { geometryOf } from './geometry';
import { CONDITION_COLORS } from './palette';

/** As shares of the part's size. */
const ARROW_LENGTH = 0.2;
const OVERHANG = 0.03;

/** It shows through the part, since a load is often inside a hole. */
function arrow(from: Triple, along: Triple, length: number, color: string): three.Object3D {
  const material = new three.MeshLambertMaterial({ color, depthTest: false });
  const shaft = new three.Mesh(
    new three.CylinderGeometry(0.025, 0.025, 0.75).translate(0, 0.375, 0),
    material,
  );
  const head = new three.Mesh(new three.ConeGeometry(0.09, 0.25).translate(0, 0.875, 0), material);
  shaft.renderOrder = head.renderOrder = 1;
  shaft.raycast = head.raycast = () => undefined;
  const object = new three.Group().add(shaft, head);
  object.quaternion.setFromUnitVectors(
    new three.Vector3(0, 1, 0),
    new three.Vector3(...along).normalize(),
  );
  object.scale.setScalar(length);
  object.position.set(...from);
  return object;
}

function arrowOf(condition: Condition, from: Triple, part: Box): three.Object3D[] {
  const along =
    condition.is === 'force'
      ? condition.force
      : condition.is === 'gravity'
        ? condition.acceleration
        : undefined;
  return along && length3(...along) > 0
    ? [arrow(from, along, ARROW_LENGTH * boxDiagonal(part), CONDITION_COLORS[condition.is])]
    : [];
}

/** With the nodes that it has come to act on. */
export function drawPlaced(condition: Condition, points: Float64Array, part: Box): three.Object3D {
  const dots = new three.Points(
    geometryOf(points),
    new three.PointsMaterial({
      color: CONDITION_COLORS[condition.is],
      size: 5,
      sizeAttenuation: false,
      depthTest: false,
    }),
  );
  return new three.Group().add(
    dots,
    ...arrowOf(condition, boxCenter(points.length > 0 ? boxAround(points) : part), part),
  );
}

/** On its own, as its box. One that is meant to reach right through the part is drawn only a little larger than that. */
export function drawCondition(condition: Condition, part: Box) {
  if (!('place' in condition))
    return {
      object: new three.Group().add(...arrowOf(condition, boxCenter(part), part)),
      box: part,
    };
  const { at, size, within } = condition.place;
  const half = byAxis((axis) =>
    Math.min(
      size[axis] / 2,
      Math.max(at[axis] - part.min[axis], part.max[axis] - at[axis]) + OVERHANG * boxDiagonal(part),
    ),
  );
  const { min, max } = within
    ? meshBox(within)
    : {
        min: byAxis((axis) => at[axis] - half[axis]),
        max: byAxis((axis) => at[axis] + half[axis]),
      };
  const frame = new three.Box3Helper(
    new three.Box3(new three.Vector3(...min), new three.Vector3(...max)),
    CONDITION_COLORS[condition.is],
  );
  Object.assign(frame.material, { depthTest: false });
  return {
    object: new three.Group().add(
      frame,
      drawPlaced(condition, Float64Array.from(boxCenter({ min, max })), part),
    ),
    box: part,
  };
}
