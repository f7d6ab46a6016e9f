import { range } from '../base/arrays';
import { clamp } from '../base/math';
import { boxDiagonal, byAxis, uniteBoxes, type Box } from '../geometry/box';
import { fieldBox, samplerOf, type Field, type Interval } from '../geometry/field/field';
import { paintField } from '../geometry/field/field-picture';
import { pixelPlane } from './geometry';
import type { ViewSettings } from './settings';

const PIXELS = 72;
const STEPS = 60;
const SURVEY = 9;

/** The field's own geometry and the room, with a margin. */
function boxFor(field: Field, room: Box): Box {
  const box = uniteBoxes([fieldBox(field), room]);
  const margin = boxDiagonal(box) / 30;
  return {
    min: byAxis((axis) => box.min[axis] - (axis < 2 ? margin : 0)),
    max: byAxis((axis) => box.max[axis] + (axis < 2 ? margin : 0)),
  };
}

/** The heights at which the field can be shown. */
export function fieldHeights(field: Field, room: Box): number[] {
  const { min, max } = boxFor(field, room);
  return range(STEPS + 1).map((step) => min[2] + ((max[2] - min[2]) * step) / STEPS);
}

/** The least and the greatest value on a coarse grid, which the colors then span at every height. */
export function fieldRange(field: Field, room: Box): Interval {
  const { min, max } = boxFor(field, room);
  const sample = samplerOf(field);
  const values = range(SURVEY ** 3).map((index) => {
    const shares = [1, SURVEY, SURVEY ** 2].map(
      (stride) => (Math.floor(index / stride) % SURVEY) / (SURVEY - 1),
    );
    return sample(...byAxis((axis) => min[axis] + shares[axis] * (max[axis] - min[axis])));
  });
  return [Math.min(...values), Math.max(...values)];
}

/** A level plane that shows the field's values as colors. */
export function fieldPlane(field: Field, room: Box) {
  const box = boxFor(field, room);
  const span = fieldRange(field, room);

  const pixels = new Uint8Array(4 * PIXELS * PIXELS);
  const object = pixelPlane(box, pixels, PIXELS, PIXELS);

  let painted: number | undefined;
  const update = ({ upTo }: ViewSettings) => {
    const z = clamp(upTo, box.min[2], box.max[2]);
    if (z === painted) return;
    painted = z;
    pixels.set(paintField(field, box, z, [PIXELS, PIXELS], span).pixels);
    if (object.material.map) object.material.map.needsUpdate = true;
    object.position.setZ(z);
  };
  return { object, box, update };
}
