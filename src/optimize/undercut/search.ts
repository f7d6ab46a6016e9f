import { DENSITY } from '../../geometry/field/grid-field';
import { bodyOf } from '../../mechanics/problem';
import { DORMANT, withConstraint, type Conductor } from '../conductor';
import { createSchedule } from '../schedule';
import type { Easing, Study } from '../study';
import { growthOn } from './heading';
import { tooFlatShare } from './survey';

const FIRST_SHARE = 0.5;
const NEXT_SHARE = 0.7;
const MOST_TOO_FLAT = 0.05;
const ROUND_ITERATIONS = 30;

/** The smooth measure is never 0, and the patent does not give its rule for a bound. Ours falls until little is too flat. */
export function* conductBoundSearch(
  opening: Study,
  index: number,
  { after }: Easing,
  overhang: number,
): Conductor {
  let now = yield withConstraint(opening, index, { limit: DORMANT });
  while (now.iteration < Math.max(after, ROUND_ITERATIONS)) now = yield;
  const { grid } = opening.problem;
  for (let bound = FIRST_SHARE * now.values[index]; ; bound *= NEXT_SHARE) {
    now = yield withConstraint(now.study, index, { limit: createSchedule([bound]) });
    for (const end = now.iteration + ROUND_ITERATIONS; now.iteration < end;) now = yield;
    const design = {
      grid,
      inside: bodyOf(opening.problem),
      values: now.densityOf(opening.constraints[index].design),
      name: DENSITY,
      unit: '',
    };
    if (tooFlatShare(design, growthOn(grid, now.growth), overhang) < MOST_TOO_FLAT)
      return now.study;
  }
}
