// The two constraints on overhangs come into force in the middle of a run. Each has a conductor, which watches
// the design and then rewrites the study.

import { range } from '../../base/arrays';
import { power } from '../../base/math';
import { dotOf } from '../../base/numbers';
import type { Build } from '../../geometry/grid/builds';
import { DORMANT, startingAt, withConstraint, type Conductor, type Progress } from '../conductor';
import { isMet, isSteady, WINDOW } from '../drivers/driver';
import { grayness } from '../meters/grayness';
import { regrid, resample } from '../resample';
import { createSchedule, MOST_ITERATIONS, valueAt, type Schedule } from '../schedule';
import { mapDesign, type Study } from '../study';
import { createViolation } from './adaptive';
import { gridForAngle } from './angle-grid';
import { isFalling, pickBuild, solidOf, unsupportedCells } from './printability';
import { createDetector } from './quadratic';
import type { AdaptiveMeasure, QuadraticMeasure } from './specs';

/** The grayness under which a design has taken shape. */
const SHAPED = 0.36;
/** The objective has settled once it has changed by less than a share so many times running. */
const SETTLED = { share: 0.01, count: 5 };
/** Of its floor: a limit that is this near has arrived. */
const NEAR_FLOOR = 0.1;
/** Iterations that are left for a design to meet its last limit. */
const GRACE = 20;
/** Once there is no gray, few cells are left to remove, and a high price does no harm. */
const LAST_PRICE = 5;

function volumeOf({ constraints }: Study): { index: number; limit?: Schedule } {
  const index = constraints.findIndex(({ measure }) => measure.is === 'volume');
  return { index, limit: constraints[index]?.limit };
}

/** Gray and free; gray and constrained; and then solid and void. */
export function* conductQuadratic(
  opening: Study,
  index: number,
  measure: QuadraticMeasure,
): Conductor {
  const { design, limit } = opening.constraints[index];
  const [bound, volume] = [limit ? valueAt(limit, Infinity) : 0, volumeOf(opening).limit];
  let now = yield withConstraint(opening, index, { limit: DORMANT });

  // A start that is all solid is not gray either, so the volume must have come down first.
  const hasShape = ({ iteration, densityOf }: Progress) =>
    iteration >= (volume?.values.length ?? 0) &&
    grayness(densityOf(design), opening.problem.inside) < SHAPED;
  while (!hasShape(now) && now.iteration < now.lastChange + GRACE) now = yield;

  const [{ grid }, solid] = [now.study.problem, solidOf(now.densityOf(design))];
  const { build } = pickBuild(grid, measure.candidates, (some) =>
    dotOf(solid, createDetector(grid, some, measure)(solid)),
  );
  now = yield withConstraint(now.study, index, { measure: { ...measure, build } });

  const bounds = [Math.max(now.values[index], bound)];
  while (bounds[bounds.length - 1] > bound && bounds.length < MOST_ITERATIONS)
    bounds.push(Math.max(bounds[bounds.length - 1] * measure.rate, bound));
  now = yield withConstraint(now.study, index, { limit: startingAt(now.iteration, bounds) });

  while (now.iteration < now.lastChange + (now.values[index] <= bound ? 0 : GRACE)) now = yield;
  const crisp = mapDesign({ is: 'truncation', volume }, design);
  const { objective } = now.study;
  const isShared = JSON.stringify(objective.design) === JSON.stringify(design);
  return withConstraint(
    { ...now.study, objective: isShared ? { ...objective, design: crisp } : objective },
    index,
    { design: crisp, measure: { ...measure, build, price: LAST_PRICE * measure.price } },
  );
}

function hasSettled({ objectives, values, study, iteration }: Progress): boolean {
  const [last, { index, limit }] = [objectives.slice(-SETTLED.count - 1), volumeOf(study)];
  return (
    last.length > SETTLED.count &&
    last
      .slice(1)
      .every((value, before) => Math.abs(value - last[before]) < SETTLED.share * Math.abs(value)) &&
    (!limit || isMet({ value: values[index], limit: valueAt(limit, iteration) }))
  );
}

/** The limit as a share of its first value, so many iterations on. */
export function tightened(
  { tightening, rest }: Pick<AdaptiveMeasure, 'tightening' | 'rest'>,
  iterations: number,
): number {
  return (1 - rest) / power(tightening, iterations / 10) + rest;
}

export function* conductAdaptive(
  opening: Study,
  index: number,
  measure: AdaptiveMeasure,
): Conductor {
  let now = yield withConstraint(opening, index, { limit: DORMANT });
  while (!hasSettled(now) && now.iteration < opening.iterations / 3) now = yield;

  const [{ problem }, density] = [now.study, now.densityOf(opening.constraints[index].design)];
  const gridFor = (build: Build) => gridForAngle(problem.grid, build, measure.overhang);
  const violationFor = (build: Build) =>
    createViolation(
      gridFor(build),
      build,
      measure,
    )(resample(density, problem.grid, gridFor(build)), false).value;
  const { build } = pickBuild(problem.grid, measure.candidates, violationFor);
  now = yield withConstraint({ ...now.study, problem: regrid(problem, gridFor(build)) }, index, {
    measure: { ...measure, build },
  });

  const shares = range(Math.max(opening.iterations - now.iteration - GRACE, 1)).map((step) =>
    tightened(measure, step),
  );
  const limits = shares
    .filter((share, step) => step === 0 || share > (1 + NEAR_FLOOR) * measure.rest)
    .map((share) => share * now.values[index]);
  now = yield withConstraint(now.study, index, { limit: startingAt(now.iteration, limits) });
  return yield* insistOnSupport(now, index, { ...measure, build });
}

/**
 * The limit is relative, so a design can meet it and still fall. Each time that one comes to rest so, the limit is halved
 * and its price doubled.
 */
function* insistOnSupport(
  start: Progress,
  index: number,
  measure: AdaptiveMeasure & { build: Build },
): Conductor {
  const { problem, constraints, iterations } = start.study;
  for (let [now, price] = [start, 2 * measure.price]; ; price *= 2) {
    while (!isAtRest(now) && now.iteration < iterations - 1) now = yield;
    const design = { grid: problem.grid, values: now.densityOf(constraints[index].design) };
    const falls = isFalling(design, unsupportedCells(design, measure.build, measure.overhang));
    if (!falls || now.iteration + 2 * GRACE > iterations) {
      // A halved limit was only a means, and it is no fault to miss it.
      const limit = createSchedule([now.values[index]]);
      return now.study === start.study ? undefined : withConstraint(now.study, index, { limit });
    }

    const limits = range(GRACE).map((step) => now.values[index] * (1 - (step + 1) / GRACE / 2));
    now = yield withConstraint(now.study, index, {
      measure: { ...measure, price },
      limit: startingAt(now.iteration, limits),
    });
  }
}

/** Whether the run could end here, or has had time enough to. */
function isAtRest({ study, iteration, lastChange, objectives, values }: Progress): boolean {
  const areMet = study.constraints.every(
    ({ limit }, index) =>
      !limit || isMet({ value: values[index], limit: valueAt(limit, iteration) }),
  );
  return (
    iteration >=
    lastChange + (areMet && isSteady(objectives, WINDOW, study.steadiness) ? 0 : 2 * GRACE)
  );
}
