// AssemblyScript. What the kernels know of the memory that ../solver/ lays out.

/** Kernels take eight neighboring entries at a time, as four pairs. */
export const CHUNK: usize = 64;

/** A grid of nodes, as `Layout.describe` writes it. Sizes are in bytes. */
@unmanaged
export class Level {
  fields!: i32;
  dimensions!: i32;
  /** Nodes along each axis, the first of which runs fastest. */
  columns!: i32;
  rows!: i32;
  planes!: i32;
  /** From one field of a vector to the next, and how much of that is used. */
  pitch!: usize;
  length!: usize;
  /** How much of a field one block of elements covers. It is longer than an element reaches. */
  block!: usize;
  /** Where the distances to a node's neighbors are listed, and how many there are. */
  neighbors!: usize;
  neighborCount!: i32;
  /** 1 along each axis on which the finer level has twice the cells, or else 0. */
  halvesColumns!: i32;
  halvesRows!: i32;
  halvesPlanes!: i32;
}

export function levelAt(address: usize): Level {
  return changetype<Level>(address);
}

export function addProduct(total: v128, first: v128, second: v128): v128 {
  return f64x2.add(total, f64x2.mul(first, second));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function copyChunk(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

/** Adds a multiple of one run of numbers to another. */
export function addScaled(to: usize, from: usize, bytes: usize, scale: f64): void {
  const factor = f64x2.splat(scale);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16)
    v128.store(to + at, addProduct(v128.load(to + at), factor, v128.load(from + at)));
  if (at < bytes) store<f64>(to + at, load<f64>(to + at) + scale * load<f64>(from + at));
}
