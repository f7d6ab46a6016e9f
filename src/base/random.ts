/** A seeded stream of numbers from 0 up to 1, the same on every machine: a mixed Weyl sequence. */
export function createRandom(seed: number): () => number {
  let state = mix(seed | 0);
  return () => (mix((state = (state + 0x9e3779b9) | 0)) >>> 0) / 0x1_0000_0000;
}

function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}
