import { addScaled } from '../../base/numbers';
import type { Material } from '../material';
import type { Accuracy } from '../solver/solver';
import type { Host, Job } from '../solver/workspace';
import { runStages } from '../stages';
import type { Stack } from './upright';

/** What the analyses of a build have in common. Arrays are by upright cell. */
export interface Building {
  readonly stack: Stack;
  readonly material: Material;
  /** Of the material's stiffness or conductivity. Powder has a little. */
  readonly shares: Float64Array;
  /** What each cell counts for in the measure. */
  readonly weights: Float64Array;
  readonly accuracy: Accuracy;
}

/** What powder has, as a share of the material. */
export const POWDER = 1e-3;

/** Neighboring stages share a solver, which takes as long to set up as a solve does. */
const STAGES_PER_GROUP = 3;

export function runBuild<Shared extends Building, Result>(
  host: Host,
  job: Job<number[], Shared, Result>,
  building: Shared,
): Promise<Result[]> {
  return runStages(
    host,
    job,
    { count: building.stack.tops.length - 1, perGroup: STAGES_PER_GROUP },
    building,
  );
}

/** Adds up arrays that each reach as far as their stages do. */
export function stacked(parts: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(Math.max(...parts.map(({ length }) => length)));
  for (const part of parts) addScaled(total.subarray(0, part.length), part);
  return total;
}
