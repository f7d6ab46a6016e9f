import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=150000',
];

/**
 * Node 20 has no quick middle compiler, and a short run spends more on optimizing each thread's code
 * than on running it. These make that cheaper. Later versions have other flags, and less need.
 */
export function tuneCompiler(): void {
  if (process.versions.node.startsWith('20.')) FLAGS.forEach((flag) => setFlagsFromString(flag));
}
