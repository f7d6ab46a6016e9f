import { length3 } from '../base/math';

export type Triple = readonly [number, number, number];

/** An axis-aligned box. An empty one has `min` above `max`. */
export interface Box {
  readonly min: Triple;
  readonly max: Triple;
}

export const EMPTY_BOX: Box = {
  min: [Infinity, Infinity, Infinity],
  max: [-Infinity, -Infinity, -Infinity],
};

export function byAxis(value: (axis: number) => number): Triple {
  return [value(0), value(1), value(2)];
}

/** The box around points stored as x, y pairs (which lie at z = 0) or as x, y, z triples. */
export function boxAround(coordinates: ArrayLike<number>, dimensions: 2 | 3 = 3): Box {
  if (coordinates.length === 0) return EMPTY_BOX;
  const min: [number, number, number] = [0, 0, 0];
  const max: [number, number, number] = [0, 0, 0];
  for (let axis = 0; axis < dimensions; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let index = axis; index < coordinates.length; index += dimensions) {
      const value = coordinates[index];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    min[axis] = low;
    max[axis] = high;
  }
  return { min, max };
}

export function isEmptyBox(box: Box): boolean {
  return box.min[0] > box.max[0];
}

export function uniteBoxes(boxes: readonly Box[]): Box {
  return boxes.reduce(
    (united, box) => ({
      min: byAxis((axis) => Math.min(united.min[axis], box.min[axis])),
      max: byAxis((axis) => Math.max(united.max[axis], box.max[axis])),
    }),
    EMPTY_BOX,
  );
}

export function boxSize(box: Box): Triple {
  return isEmptyBox(box) ? [0, 0, 0] : byAxis((axis) => box.max[axis] - box.min[axis]);
}

export function boxCenter(box: Box): Triple {
  return isEmptyBox(box) ? [0, 0, 0] : byAxis((axis) => (box.min[axis] + box.max[axis]) / 2);
}

export function boxDiagonal(box: Box): number {
  return length3(...boxSize(box));
}

export function boxesMeet(first: Box, second: Box, gap = 1e-3): boolean {
  return first.min.every(
    (low, axis) => low <= second.max[axis] + gap && second.min[axis] <= first.max[axis] + gap,
  );
}
