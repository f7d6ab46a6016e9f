// The long run: each reader gets damaged files for FUZZ_SECONDS. The same seed gives the same file.

import { mapValues } from '../../src/base/plain-data';
import { printRow, runSuites } from '../support/suites';
import { damagedFile, faultIn, TARGETS } from './targets';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 20);
const SLOW_MILLISECONDS = 3000;

/** Not the time of day, so that a busy machine flags nothing. */
function busyMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function fuzz(name: string): void {
  const faults = new Map<string, number>();
  let seed = 0;
  for (const end = performance.now() + 1000 * SECONDS; performance.now() < end; seed++) {
    const start = busyMilliseconds();
    const fault =
      faultIn(damagedFile(name, seed)) ??
      (busyMilliseconds() - start > SLOW_MILLISECONDS ? 'It is slow.' : undefined);
    if (fault && !faults.has(fault)) faults.set(fault, seed);
  }
  printRow([`${seed} files`, `${faults.size} faults`]);
  for (const [fault, first] of faults) printRow([`seed ${first}`, fault]);
  if (faults.size > 0) process.exitCode = 1;
}

await runSuites(mapValues(TARGETS, (_, name) => () => fuzz(name)));
