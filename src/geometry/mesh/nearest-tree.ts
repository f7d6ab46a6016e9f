// The nearest point on a set of triangles. A line is a triangle with two equal corners, and a point
// one with three, so this one tree serves meshes, curves and points.

import { boxAround } from '../box';

/** A bounding-volume tree as plain data, so that it is built once and read by every worker. */
export interface NearestTree {
  /** The nine coordinates of each triangle, in the tree's order. */
  readonly corners: Float64Array;
  /** Each one's number in the list that was given. */
  readonly numbers: Uint32Array;
  /** Low and high corner of each node's box. Node n has children 2n + 1 and 2n + 2, which halve it. */
  readonly boxes: Float64Array;
}

export const LEAF_SIZE = 4;

/** Reorders `order` so that its place `middle` parts the smaller keys from the larger (quickselect). */
function partition(order: Uint32Array, keyOf: (item: number) => number, middle: number): void {
  for (let low = 0, high = order.length - 1; low < high;) {
    const pivot = keyOf(order[middle]);
    let [left, right] = [low, high];
    while (left <= right) {
      while (keyOf(order[left]) < pivot) left++;
      while (keyOf(order[right]) > pivot) right--;
      if (left > right) break;
      const swapped = order[left];
      order[left++] = order[right];
      order[right--] = swapped;
    }
    if (right < middle) low = left;
    if (middle < left) high = right;
  }
}

function sortIntoHalves(
  order: Uint32Array,
  centers: Float64Array,
  low: number[],
  high: number[],
): void {
  if (order.length <= LEAF_SIZE) return;
  const sizes = low.map((value, axis) => high[axis] - value);
  const axis = sizes.indexOf(Math.max(...sizes));
  const middle = order.length >> 1;
  partition(order, (item) => centers[3 * item + axis], middle);

  const split = centers[3 * order[middle] + axis];
  sortIntoHalves(order.subarray(0, middle), centers, low, high.with(axis, split));
  sortIntoHalves(order.subarray(middle), centers, low.with(axis, split), high);
}

function fitBoxes(
  boxes: Float64Array,
  corners: Float64Array,
  node: number,
  start: number,
  end: number,
) {
  if (end - start <= LEAF_SIZE) {
    const { min, max } = boxAround(corners.subarray(9 * start, 9 * end));
    boxes.set([...min, ...max], 6 * node);
    return;
  }
  const middle = start + ((end - start) >> 1);
  fitBoxes(boxes, corners, 2 * node + 1, start, middle);
  fitBoxes(boxes, corners, 2 * node + 2, middle, end);
  for (let part = 0; part < 6; part++) {
    const pick = part < 3 ? Math.min : Math.max;
    boxes[6 * node + part] = pick(boxes[12 * node + 6 + part], boxes[12 * node + 12 + part]);
  }
}

export function buildNearestTree(positions: Float64Array, triangles: Uint32Array): NearestTree {
  const count = triangles.length / 3;
  const centers = new Float64Array(3 * count);
  for (let corner = 0; corner < triangles.length; corner++) {
    const at = corner - (corner % 3);
    for (let axis = 0; axis < 3; axis++)
      centers[at + axis] += positions[3 * triangles[corner] + axis] / 3;
  }
  const numbers = new Uint32Array(count).map((_, index) => index);
  const { min, max } = boxAround(centers);
  sortIntoHalves(numbers, centers, [...min], [...max]);

  const corners = new Float64Array(9 * count);
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[3 * numbers[Math.floor(corner / 3)] + (corner % 3)];
    for (let axis = 0; axis < 3; axis++) corners[3 * corner + axis] = positions[3 * vertex + axis];
  }

  let leafCount = 1;
  while (leafCount * LEAF_SIZE < count) leafCount *= 2;
  const boxes = new Float64Array(12 * leafCount);
  fitBoxes(boxes, corners, 0, 0, count);
  return { corners, numbers, boxes };
}

export function treeOfPoints(positions: Float64Array): NearestTree {
  return buildNearestTree(
    positions,
    new Uint32Array(positions.length).map((_, index) => index / 3),
  );
}

/** `starts` gives the first point of each line; its second is the next. */
export function treeOfLines(positions: Float64Array, starts: Uint32Array): NearestTree {
  const triangles = new Uint32Array(3 * starts.length);
  starts.forEach((start, line) => triangles.set([start, start + 1, start + 1], 3 * line));
  return buildNearestTree(positions, triangles);
}
