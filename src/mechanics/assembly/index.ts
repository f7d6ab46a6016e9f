// The team. One thread leads and posts jobs; helpers come and go as they please, since the leader takes
// every block that they do not. It works from the front and they from the back, which keeps caches warm.
//
// Nothing here sleeps or wakes: ../solver/workspace.ts does that. With `atomic.wait` in this loop, code from
// the baseline compiler of Node 20 now and then went on before a helper had finished.

import { Job, runBlock } from './jobs';

export { factorBand, solveBand } from './band';
export { assembleSpline, transferSpline } from './splines';

// The start of the memory, as in ../solver/workspace.ts. Counters have cache lines of their own.
const JOB: usize = 64;
const UNCLAIMED: usize = 192;
const BACK: usize = 196;
const FINISHED: usize = 256;
const SEATS: usize = 324;
const SCRATCH_BYTES: usize = 1 << 15;
const MOST_SEATS = 16;

/** Most waits are far shorter than a sleep, so a thread looks this often before it gives up. */
const SPINS = 100_000;

function claimsBlock(): bool {
  return atomic.load<i32>(UNCLAIMED) > 0 && atomic.sub<i32>(UNCLAIMED, 1) > 0;
}

/** Runs the job that is written at the start of the memory. Gives 0 if it is done, or else the count of finished blocks to wait for. */
export function lead(): i32 {
  const job = changetype<Job>(JOB);
  const blocks = <i32>((job.count + job.perBlock - 1) / job.perBlock);
  if (blocks < 2) {
    for (let block = 0; block < blocks; block++) runBlock(job, block, SCRATCH_BYTES);
    return 0;
  }

  atomic.store<i32>(FINISHED, 0);
  atomic.store<i32>(BACK, blocks);
  atomic.store<i32>(UNCLAIMED, blocks);
  let own = 0;
  while (claimsBlock()) runBlock(job, own++, SCRATCH_BYTES);
  for (let spin = 0; spin < SPINS; spin++)
    if (own + atomic.load<i32>(FINISHED) === blocks) return 0;
  return blocks - own;
}

/** The leader's seat is 0. Gives that if all others are taken. */
function takeSeat(): i32 {
  for (let seat = 1; seat < MOST_SEATS; seat++)
    if (!(atomic.or<i32>(SEATS, 1 << seat) & (1 << seat))) return seat;
  return 0;
}

/** Does up to `most` blocks, and leaves sooner if there is nothing to do for a while. Gives how many it did. */
export function help(most: i32): i32 {
  const seat = takeSeat();
  if (seat === 0) return 0;
  let done = 0;
  for (let spin = 0; done < most && spin < SPINS; spin++) {
    if (!claimsBlock()) continue;
    runBlock(changetype<Job>(JOB), atomic.sub<i32>(BACK, 1) - 1, (seat + 1) * SCRATCH_BYTES);
    atomic.add<i32>(FINISHED, 1);
    done++;
    spin = 0;
  }
  atomic.and<i32>(SEATS, ~(1 << seat));
  return done;
}
