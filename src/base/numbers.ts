// Arithmetic on long arrays of numbers. These are plain loops, which run many times faster than `map` and `reduce`.

import { range } from './arrays';

export function productOf(first: Float64Array, second: ArrayLike<number>): Float64Array {
  const product = new Float64Array(first.length);
  for (let at = 0; at < product.length; at++) product[at] = first[at] * second[at];
  return product;
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  return addScaled(new Float64Array(values.length), values, factor);
}

/** Changes and gives `total`. The factor may be one for each place. */
export function addScaled(
  total: Float64Array,
  part: ArrayLike<number>,
  factor: number | Float64Array = 1,
): Float64Array {
  if (typeof factor === 'number')
    for (let at = 0; at < total.length; at++) total[at] += factor * part[at];
  else for (let at = 0; at < total.length; at++) total[at] += factor[at] * part[at];
  return total;
}

export function dotOf(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < first.length; at++) total += first[at] * second[at];
  return total;
}

export function totalOf(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

export function greatestOf(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let at = 0; at < values.length; at++) most = Math.max(most, values[at]);
  return most;
}

/** Views of its equal parts. */
export function partsOf(values: Float64Array, count: number): Float64Array[] {
  const length = values.length / count;
  return range(count).map((part) => values.subarray(part * length, (part + 1) * length));
}

/** With one part, the array itself. */
export function meanOfParts(values: Float64Array, count: number): Float64Array {
  if (count === 1) return values;
  return partsOf(values, count).reduce(
    (mean, part) => addScaled(mean, part, 1 / count),
    new Float64Array(values.length / count),
  );
}

export function repeated(values: ArrayLike<number>, count: number): Float64Array {
  const all = new Float64Array(count * values.length);
  for (let part = 0; part < count; part++) all.set(values, part * values.length);
  return all;
}

/** The sum of some arrays, each times its factor. */
export function summed(
  arrays: readonly Float64Array[],
  factors: readonly (number | Float64Array)[],
): Float64Array {
  return arrays.reduce(
    (total, values, index) => addScaled(total, values, factors[index]),
    new Float64Array(arrays[0].length),
  );
}
