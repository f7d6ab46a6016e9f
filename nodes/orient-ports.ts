// What the nodes for supports and orientation have in common.

import { InputError } from '../src/base/errors';
import { port } from '../src/graph/authoring';
import { createSchedule, MOST_ITERATIONS } from '../src/optimize/schedule';
import {
  mapDesign,
  type Design,
  type Easing,
  type Measure,
  type Response,
} from '../src/optimize/study';
import { layerHeight } from './common-ports';

const rate = (usual: number, help: string) =>
  port.number({ unit: 'cents', default: usual, min: 0, advanced: true, help });

export const rateInputs = {
  layerHeight: { ...layerHeight, default: 0.1, advanced: true },
  fill: port.number({
    default: 1,
    min: 0,
    max: 1,
    advanced: true,
    help: 'The share of a column that is material.',
  }),
  supportRate: rate(0.003, 'For each mm³ of support.'),
  layerRate: rate(0.4, 'For each layer.'),
  areaRate: rate(0.0001, 'For each mm² of a layer that is printed.'),
  finishRate: rate(0.05, 'For each mm² that support has touched.'),
  printsSupports: port.boolean({
    default: true,
    advanced: true,
    help: 'Counts the supports in the printed area.',
  }),
};

export const direction = port.vector({
  default: [0, 0, 1],
  advanced: true,
  help: 'The way that the print grows.',
});
export const growth = port.vector({
  optional: true,
  help: 'The way that the print grows. If empty, up: Y in a plate, and Z in a solid.',
});
export const landscape = port.landscape({
  help: 'For Turn to Pose, which shows it as a heat map.',
});
export const step = port.number({
  unit: '°',
  default: 5,
  min: 1,
  max: 90,
  slider: [2, 15],
  advanced: true,
  help: 'Between the poses of the landscape.',
});

export const UNDERCUT_PATENT = 'The method is US patent 10,525,628.';
export const ORIENTATION_PATENT = 'The method is US patent 11,465,361.';

export const gateSharpness = port.number({
  default: 10,
  min: 0.1,
  max: 1000,
  advanced: true,
  help: 'Of the smooth step that tells which faces count.',
});
export const padded = port.boolean({
  default: false,
  advanced: true,
  help: 'Takes all outside the domain for void, so that its border counts too.',
});

const iterations = (usual: number, help: string) =>
  port.integer({ default: usual, min: 0, max: MOST_ITERATIONS, advanced: true, help });

export const easingInputs = {
  after: iterations(0, 'For how many iterations the design is free of the limit.'),
  over: iterations(
    100,
    'Over how many more it comes down from where the design is. Limits do best if they come down together.',
  ),
};

/** `limit` may be absent, for an objective. */
export function easedResponse(
  design: Design,
  measure: Measure,
  { limit, after, over }: { limit?: number } & Easing,
): { response: Response } {
  return {
    response: {
      kind: 'response',
      design,
      measure,
      easing: { after, over },
      ...(limit !== undefined && { limit: createSchedule([limit]) }),
    },
  };
}

export const directedInputs = {
  direction: port.design({ optional: true, help: 'From Build Direction. If not wired, up.' }),
  sharpness: gateSharpness,
  reference: port.number({
    default: 1,
    min: 1e-9,
    advanced: true,
    help: 'A length, or in a solid an area, that the measure is divided by.',
  }),
};

export function directionOf(
  wired = mapDesign({ is: 'direction', name: 'build direction', move: 0 }),
): Design {
  if (wired.step.is !== 'direction')
    throw new InputError('Direction must come from Build Direction.');
  return wired;
}
