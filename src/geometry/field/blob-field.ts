// A sum of soft ellipsoids, each of which is 1 at its center and fades to nothing at its reach.

import { range } from '../../base/arrays';
import { sortIntoBuckets } from '../../base/buckets';
import { clamp, cubeRoot, square } from '../../base/math';
import { boxSize, byAxis, uniteBoxes, type Box } from '../box';

/** x, y, z of a blob's center, and its reach along each axis. */
export const NUMBERS_PER_BLOB = 6;

const CELLS_PER_BLOB = 8;
const MOST_CELLS_ALONG = 128;

/** Of the square of the distance from the center, as a share of the reach. */
export function blobValue(squared: number): number {
  if (squared >= 1) return 0;
  return squared < 1 / 9 ? 1 - 3 * squared : 1.5 * square(1 - Math.sqrt(squared));
}

function blobBoxes(blobs: Float64Array): Box[] {
  return range(blobs.length / NUMBERS_PER_BLOB).map((blob) => {
    const at = NUMBERS_PER_BLOB * blob;
    const corner = (side: number) =>
      byAxis((axis) => blobs[at + axis] + side * blobs[at + 3 + axis]);
    return { min: corner(-1), max: corner(1) };
  });
}

/** Each blob is filed in the cells of a grid that it reaches into, so a sample looks at only a few. */
export function blobSampler(blobs: Float64Array): (x: number, y: number, z: number) => number {
  if (blobs.length === 0) return () => 0;
  const boxes = blobBoxes(blobs);
  const box = uniteBoxes(boxes);
  const size = boxSize(box);
  const cell = Math.max(
    cubeRoot((size[0] * size[1] * size[2]) / (CELLS_PER_BLOB * boxes.length)),
    Math.max(...size) / MOST_CELLS_ALONG,
  );
  const counts = byAxis((axis) => Math.floor(size[axis] / cell) + 1);
  const cellAlong = (place: number, axis: number) =>
    clamp(Math.floor((place - box.min[axis]) / cell), 0, counts[axis] - 1);

  const { starts, items } = sortIntoBuckets(counts[0] * counts[1] * counts[2], (put) => {
    boxes.forEach(({ min, max }, blob) => {
      const [low, high] = [min.map(cellAlong), max.map(cellAlong)];
      for (let plane = low[2]; plane <= high[2]; plane++)
        for (let row = low[1]; row <= high[1]; row++)
          for (let column = low[0]; column <= high[0]; column++)
            put(column + counts[0] * (row + counts[1] * plane), blob);
    });
  });

  return (x, y, z) => {
    const bucket = cellAlong(x, 0) + counts[0] * (cellAlong(y, 1) + counts[1] * cellAlong(z, 2));
    let total = 0;
    for (let place = starts[bucket]; place < starts[bucket + 1]; place++) {
      const at = NUMBERS_PER_BLOB * items[place];
      total += blobValue(
        square((x - blobs[at]) / blobs[at + 3]) +
          square((y - blobs[at + 1]) / blobs[at + 4]) +
          square((z - blobs[at + 2]) / blobs[at + 5]),
      );
    }
    return total;
  };
}
