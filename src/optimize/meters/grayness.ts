import { dotOf } from '../../base/numbers';
import { countOnes } from '../../mechanics/domain';
import type { Stage } from '../network';
import type { Setting } from '../setting';
import type { Meter } from './meter';

/** The mean of 4ρ(1 - ρ): 0 for a design of solid and void, and 1 for one that is all half dense. */
export function grayness(density: Float64Array, inside: Uint8Array): number {
  let total = 0;
  for (let cell = 0; cell < density.length; cell++)
    total += 4 * density[cell] * (1 - density[cell]);
  return total / countOnes(inside);
}

export function graynessMeter(stage: Stage, { problem, sites }: Setting): Meter {
  const scale = 4 / sites.length / countOnes(problem.inside);
  return {
    stages: [stage],
    isGeometric: true,
    read: () => ({
      value:
        scale *
        dotOf(
          stage.values,
          stage.values.map((value) => 1 - value),
        ),
      gradients: [stage.values.map((value) => scale * (1 - 2 * value))],
    }),
  };
}
