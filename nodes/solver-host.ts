// How a node that solves gets the help of the pool.

import { defineTask, type NodeContext } from '../src/graph/authoring';
import { heatJob } from '../src/mechanics/build/heat';
import { shrinkJob, warpJob } from '../src/mechanics/build/shrinkage';
import { helpIn, type Host } from '../src/mechanics/solver/workspace';
import { sagJob } from '../src/mechanics/spline/self-weight';
import { helpMarch } from '../src/optimize/overhang/front/front';

const helpTask = defineTask<WebAssembly.Memory, undefined, boolean>(
  'solver.help',
  (memory) => helpMarch(memory) || helpIn(memory),
);

for (const job of [heatJob, shrinkJob, warpJob, sagJob])
  defineTask<never, never, unknown>(job.name, job.run);

/** `share` is how far along the node is. */
export function hostFor({ progress, enlist, map }: NodeContext, share = () => 0): Host {
  return { breathe: () => progress(share()), enlist: (memory) => enlist(helpTask, memory), map };
}
