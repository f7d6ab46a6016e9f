// Runs the lists of sums that ../solver/program.ts writes. Every sparse, regular operation is one: an
// element's stiffness, the assembly of a coarse grid, a filter.

import { addProduct } from './memory';

const OF_PRODUCTS = 1;
const SCALED = 2;
const ADDS_SIZE = 4;

/** Works out each sum for one chunk. Its terms are counted from `source`, and its results from `target`. */
export function runProgram(program: usize, source: usize, target: usize): void {
  for (let at = program, bytes = load<i32>(at, 4); bytes >= 0; bytes = load<i32>(at, 4)) {
    const header = at;
    const flags = load<i32>(header, 8);
    const end = header + 16 + bytes;
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    let fourth = first;

    if (flags & OF_PRODUCTS) {
      for (at += 16; at < end; at += 16) {
        const one = source + load<i32>(at);
        const other = source + load<i32>(at, 4);
        first = addProduct(first, v128.load(one), v128.load(other));
        second = addProduct(second, v128.load(one, 16), v128.load(other, 16));
        third = addProduct(third, v128.load(one, 32), v128.load(other, 32));
        fourth = addProduct(fourth, v128.load(one, 48), v128.load(other, 48));
      }
    } else {
      for (at += 16; at < end; at += 16) {
        const from = source + load<i32>(at);
        const factor = v128.load64_splat(at, 8);
        first = addProduct(first, factor, v128.load(from));
        second = addProduct(second, factor, v128.load(from, 16));
        third = addProduct(third, factor, v128.load(from, 32));
        fourth = addProduct(fourth, factor, v128.load(from, 48));
      }
    }

    const to = target + load<i32>(header);
    if (flags & SCALED) {
      const scale = source + load<i32>(header, 12);
      first = f64x2.mul(first, v128.load(scale));
      second = f64x2.mul(second, v128.load(scale, 16));
      third = f64x2.mul(third, v128.load(scale, 32));
      fourth = f64x2.mul(fourth, v128.load(scale, 48));
    } else if (flags & ADDS_SIZE) {
      first = f64x2.add(f64x2.abs(first), v128.load(to));
      second = f64x2.add(f64x2.abs(second), v128.load(to, 16));
      third = f64x2.add(f64x2.abs(third), v128.load(to, 32));
      fourth = f64x2.add(f64x2.abs(fourth), v128.load(to, 48));
    }
    v128.store(to, first);
    v128.store(to, second, 16);
    v128.store(to, third, 32);
    v128.store(to, fourth, 48);
  }
}
