import { InputError } from '../../base/errors';
import type { Model } from '../model';
import type { Moment } from '../setting';
import { stepsOf, type Driver, type Study } from '../study';
import { advectionStepper } from './advection';
import { besoStepper } from './beso';
import { criteriaStepper } from './criteria';
import type { Step, Stepper } from './driver';
import { evolutionStepper } from './evolution';
import { mmaStepper } from './mma';
import { reactionDiffusionStepper } from './reaction-diffusion';

const USUAL_CHANGE = 0.01;
export const USUAL_FLOW = { timeStep: 0.03, tolerance: 1e-4 };
export const USUAL_ADVECTION = { smoothing: 1.5, tolerance: 1e-3 };

/** Steps that leave the volume a linear function of densities. */
const CLASSIC = new Set(['variables', 'filter', 'symmetry', 'steering', 'fibers']);

function usualDriver({ objective, constraints, problem }: Study): Driver {
  const steps = stepsOf([objective, ...constraints]);
  if (steps.some(({ is }) => is === 'level-set'))
    return { kind: 'driver', is: 'reaction-diffusion', ...USUAL_FLOW };
  if (steps.some(({ is }) => is === 'outline'))
    return { kind: 'driver', is: 'advection', ...USUAL_ADVECTION };
  const hasWeight = problem.elastic?.cases.some(({ gravity }) => gravity.some(Boolean));
  const isClassic =
    objective.measure.is === 'compliance' &&
    constraints.length === 1 &&
    constraints[0].measure.is === 'volume' &&
    !hasWeight &&
    steps.every(({ is }) => CLASSIC.has(is));
  return isClassic
    ? { kind: 'driver', is: 'criteria', damping: 0.5, tolerance: USUAL_CHANGE }
    : { kind: 'driver', is: 'mma', tolerance: USUAL_CHANGE };
}

export function createStepper(
  study: Study,
  model: Model,
  now: () => Moment,
): Stepper<Step | Promise<Step>> {
  const driver = study.driver ?? usualDriver(study);
  const { bounds, setting } = model;
  const { blocks } = model.network;
  if (driver.is === 'reaction-diffusion')
    return reactionDiffusionStepper(driver, blocks, setting, (variables) =>
      model.valueOf(1, variables, now()),
    );
  if (blocks.some(({ spec }) => spec.is === 'level-set'))
    throw new InputError('A Level Set needs the Reaction-Diffusion driver. Wire that, or none.');
  if (driver.is === 'advection') return advectionStepper(driver, blocks, setting, now);
  if (blocks.some(({ spec }) => spec.is === 'outline'))
    throw new InputError('An Outline needs the Advection driver. Wire that, or none.');
  if (driver.is === 'mma') return mmaStepper(driver, bounds);
  if (
    blocks.some(
      ({ spec }) => spec.is !== 'variables' && (spec.is !== 'quadtree' || driver.is !== 'criteria'),
    )
  )
    throw new InputError(
      'This driver moves only densities, and the design has other variables. Use Moving Asymptotes.',
    );
  if (driver.is === 'criteria') return criteriaStepper(driver, bounds);
  return driver.is === 'beso' ? besoStepper(driver, bounds) : evolutionStepper(driver, bounds);
}
