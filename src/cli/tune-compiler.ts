import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=150000',
  '--wasm-tiering-budget=10000000',
  // The collector's helper threads would wait behind the compiler's, and the program behind them.
  '--no-parallel-scavenge',
  '--no-concurrent-array-buffer-sweeping',
  // Fresh memory costs a page fault, and nearly all garbage here dies young.
  '--semi-space-growth-factor=1',
];

let isTuned = false;

/**
 * Node 20 has no quick middle compiler, and a short run spends more on optimizing each thread's code
 * than on running it. These make that cheaper. Later versions have other flags, and less need.
 */
export function tuneCompiler(): void {
  if (isTuned) return;
  isTuned = true;
  if (process.versions.node.startsWith('20.') && !process.env.DAUBER_SAVE_BYTECODE)
    FLAGS.forEach((flag) => setFlagsFromString(flag));
}
