// What the nodes for spline domains have in common.

import { HIGHEST_DEGREE } from '../src/formats/nurbs';
import type { Patch } from '../src/geometry/nurbs/patch';
import { refinePatch } from '../src/geometry/nurbs/refine';
import { port } from '../src/graph/authoring';
import type { Vector } from '../src/graph/values';
import { splineDomain } from '../src/mechanics/spline/domain';

export const refineInputs = {
  elements: port.vector({
    default: [40, 20, 4],
    min: 1,
    max: 1000,
    help: 'How many along each direction of the patch. A plate ignores the third.',
  }),
  degree: port.integer({
    default: 2,
    min: 1,
    max: HIGHEST_DEGREE,
    slider: [1, HIGHEST_DEGREE],
    help: 'The least that it has. At 1 they are plain finite elements.',
  }),
  gaussPoints: port.integer({
    optional: true,
    min: 2,
    max: 8,
    advanced: true,
    help: 'Along each side of an element. If empty, one more than the degree.',
  }),
};

export const splineOutputs = {
  domain: port.domain({
    help: 'For Problem. Optimize works on the spline, and all else on cells that stand for it.',
  }),
};

export function refinedDomain(
  patch: Patch,
  { elements, degree, gaussPoints }: { elements: Vector; degree: number; gaussPoints?: number },
) {
  const finer = refinePatch(patch, degree, elements.xyz);
  return { domain: splineDomain(finer, gaussPoints) };
}

export const stages = port.design({ help: 'From Stages.' });
export const stageCount = port.integer({
  default: 20,
  min: 2,
  max: 60,
  slider: [2, 20],
  help: 'How many stages the print has.',
});
export const timedDensity = port.field({ help: 'From Optimize, with Time Field in its study.' });
