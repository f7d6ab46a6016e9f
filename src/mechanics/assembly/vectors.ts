// Each works on the bytes from `at` to `end` of its vectors. Those that read a `product` leave it 0, ready
// for the next one to be added up.

import { addProduct, sumOfLanes } from './memory';

export function startSmoothing(
  solution: usize,
  step: usize,
  load: usize,
  scales: usize,
  gain: f64,
  at: usize,
  end: usize,
): void {
  const gains = f64x2.splat(gain);
  for (; at < end; at += 16) {
    const change = f64x2.mul(gains, f64x2.mul(v128.load(scales + at), v128.load(load + at)));
    v128.store(step + at, change);
    v128.store(solution + at, change);
  }
}

export function smooth(
  solution: usize,
  step: usize,
  load: usize,
  scales: usize,
  product: usize,
  gain: f64,
  momentum: f64,
  at: usize,
  end: usize,
): void {
  const gains = f64x2.splat(gain);
  const momenta = f64x2.splat(momentum);
  for (; at < end; at += 16) {
    const pull = f64x2.mul(
      v128.load(scales + at),
      f64x2.sub(v128.load(load + at), v128.load(product + at)),
    );
    const change = addProduct(f64x2.mul(gains, pull), momenta, v128.load(step + at));
    v128.store(step + at, change);
    v128.store(solution + at, f64x2.add(v128.load(solution + at), change));
    v128.store(product + at, f64x2.splat(0));
  }
}

/** It is 0 where the scale is. */
export function findResidual(
  residual: usize,
  load: usize,
  scales: usize,
  product: usize,
  at: usize,
  end: usize,
): void {
  const zeros = f64x2.splat(0);
  for (; at < end; at += 16) {
    const isFree = f64x2.ne(v128.load(scales + at), zeros);
    v128.store(
      residual + at,
      v128.and(isFree, f64x2.sub(v128.load(load + at), v128.load(product + at))),
    );
    v128.store(product + at, zeros);
  }
}

export function advance(
  solution: usize,
  direction: usize,
  residual: usize,
  product: usize,
  length: f64,
  at: usize,
  end: usize,
): void {
  const lengths = f64x2.splat(length);
  for (; at < end; at += 16) {
    v128.store(
      solution + at,
      addProduct(v128.load(solution + at), lengths, v128.load(direction + at)),
    );
    v128.store(
      residual + at,
      f64x2.sub(v128.load(residual + at), f64x2.mul(lengths, v128.load(product + at))),
    );
    v128.store(product + at, f64x2.splat(0));
  }
}

/** `target` becomes `keep` times itself, and `take` times `source`. */
export function blend(
  target: usize,
  source: usize,
  keep: f64,
  take: f64,
  at: usize,
  end: usize,
): void {
  const kept = f64x2.splat(keep);
  const taken = f64x2.splat(take);
  for (; at < end; at += 16)
    v128.store(
      target + at,
      addProduct(f64x2.mul(kept, v128.load(target + at)), taken, v128.load(source + at)),
    );
}

export function dot(first: usize, second: usize, bytes: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    even = addProduct(even, v128.load(first + at), v128.load(second + at));
    odd = addProduct(odd, v128.load(first + at, 16), v128.load(second + at, 16));
  }
  let total = sumOfLanes(f64x2.add(even, odd));
  for (; at < bytes; at += 8) total += load<f64>(first + at) * load<f64>(second + at);
  return total;
}
