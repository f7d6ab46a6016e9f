import { boxAround, boxSize } from '../box';

const DIGIT_BITS = 8;

/** How far along a Hilbert curve through a square of 2^bits cells a cell lies. */
function hilbertIndex(x: number, y: number, bits: number): number {
  let index = 0;
  for (let bit = bits - 1; bit >= 0; bit--) {
    const right = (x >> bit) & 1;
    const up = (y >> bit) & 1;
    index = (index << 2) | ((3 * right) ^ up);
    // The lower quadrants hold the curve mirrored in a diagonal. Masks spare two unpredictable branches.
    const swapped = (x ^ y) & (up - 1);
    const inverted = -(right & (up ^ 1));
    x ^= swapped ^ inverted;
    y ^= swapped ^ inverted;
  }
  return index;
}

/** Orders x, y pairs so that each is near the one before. Equal points keep their order. */
export function hilbertOrder(points: Float64Array): Uint32Array {
  const count = points.length / 2;
  const bits = count < 4096 ? 8 : 12;
  const box = boxAround(points, 2);
  const scale = ((1 << bits) - 1) / (Math.max(...boxSize(box)) || 1);
  const [left, front] = box.min;

  const keys = new Uint32Array(count);
  let order = new Uint32Array(count);
  for (let point = 0; point < count; point++) {
    const x = ((points[2 * point] - left) * scale) | 0;
    keys[point] = hilbertIndex(x, ((points[2 * point + 1] - front) * scale) | 0, bits);
    order[point] = point;
  }

  // A radix sort, from the lowest digit up.
  let sorted = new Uint32Array(count);
  for (let shift = 0; shift < 2 * bits; shift += DIGIT_BITS) {
    const starts = new Uint32Array((1 << DIGIT_BITS) + 1);
    for (let point = 0; point < count; point++) starts[((keys[point] >> shift) & 255) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let place = 0; place < count; place++) {
      sorted[starts[(keys[order[place]] >> shift) & 255]++] = order[place];
    }
    [order, sorted] = [sorted, order];
  }
  return order;
}
