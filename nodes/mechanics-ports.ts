// What the nodes for problems and their analysis have in common.

import type { Mesh } from '../src/geometry/mesh/mesh';
import { port } from '../src/graph/authoring';
import type { Vector } from '../src/graph/values';
import type { Place } from '../src/mechanics/conditions';
import { isotropic, MATERIALS } from '../src/mechanics/material';
import { length } from './common-ports';

export const placeInputs = {
  at: port.vector({
    unit: 'mm',
    default: [0, 0, 0],
    isPicked: true,
    help: 'The middle of its box. With this node selected, a click on the part sets it.',
  }),
  size: port.vector({
    unit: 'mm',
    default: [10, 10, 10],
    min: 0,
    help: 'Of the box. A side of 0 takes the nearest plane of nodes, which makes a face, a line or a point.',
  }),
  within: port.mesh({
    optional: true,
    advanced: true,
    help: 'A solid to use in place of the box.',
  }),
};

export const paddedInputs = {
  ...placeInputs,
  pad: port.number({
    unit: 'mm',
    default: 0,
    min: 0,
    slider: [0, 10],
    advanced: true,
    help: 'Optimize keeps the material solid this far around it.',
  }),
};

export function placeOf({
  at,
  size,
  ...rest
}: {
  at: Vector;
  size: Vector;
  within?: Mesh;
  pad?: number;
}): Place {
  return { at: at.xyz, size: size.xyz, ...rest };
}

export const loadCase = port.text({
  default: '',
  advanced: true,
  help: 'Loads with the same name act together, and those with none act in every case.',
});
export const condition = port.condition({ help: 'For Problem.' });
export const problem = port.problem({ help: 'From Problem.' });

export const AXIS_SETS = ['xyz', 'x', 'y', 'z', 'xy', 'xz', 'yz'] as const;

export function axesOf(letters: (typeof AXIS_SETS)[number]): number[] {
  return [...letters].map((letter) => 'xyz'.indexOf(letter));
}

export const cellInputs = {
  cell: {
    ...length(1.5, 'The side of a cell. Halving it makes a solid take eight times as long.'),
    slider: [0.5, 5] as const,
  },
  stretch: port.vector({
    default: [1, 1, 1],
    min: 0.05,
    max: 20,
    advanced: true,
    help: 'Makes cells longer or shorter along each axis.',
  }),
};

export const material = port.material({ optional: true, help: 'If not wired, PLA.' });
export const USUAL_MATERIAL = isotropic(MATERIALS.pla);

/** A preset's figures, but for those that are given. */
export function withGiven<Figures>(preset: Figures, given: Partial<Figures>): Figures {
  const changes = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...preset, ...Object.fromEntries(changes) };
}

export const solverSteps = port.integer({
  default: 2000,
  min: 1,
  max: 100_000,
  slider: [100, 5000],
  advanced: true,
  help: 'The most that one solve may take.',
});

export const analysisInputs = {
  problem,
  density: port.field({
    optional: true,
    advanced: true,
    help: 'A design to analyze: there is material where it is at least a half.',
  }),
  penalty: port.number({
    optional: true,
    advanced: true,
    min: 1,
    max: 100,
    help: 'If set, gray cells count too: their stiffness goes by this power of the density, and their stress by its root.',
  }),
  loadCase: { ...loadCase, help: 'If empty, each place gets the worst of all cases.' },
  solverSteps,
};

export const elasticInputs = {
  ...analysisInputs,
  direction: port.direction({
    optional: true,
    advanced: true,
    help: 'The way that the fibers of a Fiber Material run. If not wired, along its Axis.',
  }),
};
