// What the nodes for self-supporting designs have in common.

import type { Triple } from '../src/geometry/box';
import { BUILDS, type Build } from '../src/geometry/grid/builds';
import { checkChoice } from '../src/graph/accept';
import { port } from '../src/graph/authoring';
import type { Vector } from '../src/graph/values';
import { overhang as anyOverhang } from './common-ports';

const BUILD_HELP =
  'The way that the print grows. Up is Y in a plate and Z in a solid, and right is X.';

export const build = port.choice({ options: BUILDS, default: 'up', help: BUILD_HELP });
export const overhang = { ...anyOverhang, advanced: false };
export const density = port.field({ help: 'A design, or any other density on a grid.' });

export const among = port.text({
  list: true,
  default: [...BUILDS],
  advanced: true,
  help: 'The directions to choose from.',
});

export const choosingInputs = {
  overhang,
  build: port.choice({
    options: ['auto', ...BUILDS],
    default: 'auto',
    help: `${BUILD_HELP} Auto takes the best, once the design has a shape.`,
  }),
  among,
};

export const price = (usual: number) =>
  port.number({
    default: usual,
    min: 0.01,
    max: 1e6,
    advanced: true,
    help: 'The most that is paid to be rid of one unsupported cell, where 1 is the objective divided by the number of cells. Raise it if some are left.',
  });

export function candidatesOf(chosen: Build | 'auto', offered: readonly string[]): readonly Build[] {
  for (const name of offered) checkChoice(name, 'Among', BUILDS);
  return chosen === 'auto' ? (offered as readonly Build[]) : [chosen];
}

export const blend = port.schedule({
  default: 1,
  min: 0,
  max: 1,
  advanced: true,
  help: 'How much of the effect applies. A Schedule from 0 to 1 lets a shape form first.',
});

export const frontInputs = {
  overhang,
  build,
  direction: port.vector({
    optional: true,
    advanced: true,
    help: 'Any other way to grow, in place of Build.',
  }),
  sink: port.number({
    unit: 'mm',
    default: 0,
    min: 0,
    advanced: true,
    help: 'All that is no higher than this counts as on the plate, for a part that leans on an edge.',
  }),
  voidSpeed: port.number({
    default: 0.5,
    min: 0.01,
    max: 0.99,
    advanced: true,
    help: "The front's speed in a void, where it is 1 in solid.",
  }),
};

export function buildOf(inputs: { build: Build; direction?: Vector }): Build | Triple {
  return inputs.direction?.xyz ?? inputs.build;
}
