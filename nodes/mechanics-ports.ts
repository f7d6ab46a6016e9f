// What the nodes for analysis and optimization have in common.

import type { Mesh } from '../src/geometry/mesh';
import { defineTask, port, type NodeContext } from '../src/graph/authoring';
import type { Vector } from '../src/graph/values';
import { VOID_STIFFNESS } from '../src/mechanics/analysis';
import { heatJob } from '../src/mechanics/build/heat';
import { shrinkJob, warpJob } from '../src/mechanics/build/shrinkage';
import type { Place } from '../src/mechanics/conditions';
import { isotropic, MATERIALS } from '../src/mechanics/material';
import { helpIn, type Host } from '../src/mechanics/solver/workspace';
import { sagJob } from '../src/mechanics/spline/self-weight';
import { helpMarch } from '../src/optimize/overhang/front/front';
import { length } from './common-ports';
import { directionsOfDesign } from '../src/optimize/shape';

const helpTask = defineTask<WebAssembly.Memory, undefined, boolean>(
  'solver.help',
  (memory) => helpMarch(memory) || helpIn(memory),
);

for (const job of [heatJob, shrinkJob, warpJob, sagJob])
  defineTask<never, never, unknown>(job.name, job.run);

/** `share` is how far along the node is. */
export function hostFor({ progress, enlist, map }: NodeContext, share = () => 0): Host {
  return { breathe: () => progress(share()), enlist: (memory) => enlist(helpTask, memory), map };
}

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

export const blockName = (initial: string) =>
  port.text({
    default: initial,
    advanced: true,
    help: 'Another name makes another block of variables.',
  });
export const perPoint = port.boolean({
  default: false,
  advanced: true,
  help: 'Gives each Gauss point of a cell its own material. That is finer, and several times slower.',
});
export const up = port.choice({
  options: ['x', 'y', 'z'],
  default: 'z',
  help: 'The axis that points up in the printer.',
});

export const design = port.design({ help: 'From Design Variables, or a map of them.' });
export const mappedDesign = port.design({ help: 'For further maps, or a response.' });
export const response = port.response({ help: 'An objective or a constraint for Optimize.' });
export const driver = port.driver({ help: 'For Optimize.' });
export const change = port.number({
  default: 0.01,
  min: 0,
  max: 1,
  slider: [0, 0.05],
  help: 'It stops once no variable changes by more.',
});

export const complianceInputs = {
  design,
  penalty: port.schedule({
    default: 3,
    min: 1,
    max: 100,
    slider: [1, 8],
    help: "How little a half-dense cell is worth: SIMP's exponent, or RAMP's factor.",
  }),
  law: port.choice({
    options: ['simp', 'ramp'],
    default: 'simp',
    advanced: true,
    help: 'A power of the density; or a ratio, which does better under gravity.',
  }),
  floor: port.number({
    default: VOID_STIFFNESS,
    min: 1e-9,
    max: 0.5,
    advanced: true,
    help: 'What a void has, as a share of the material.',
  }),
  loadCase: { ...loadCase, help: 'If empty, the sum over all cases.' },
  limit: port.schedule({
    optional: true,
    advanced: true,
    help: 'The most that it may be, as a constraint.',
  }),
};

/** The directions that go with a density, as an output of their own. */
export function derivedDirection(from: string) {
  return {
    direction: {
      port: port.direction({ advanced: true, help: 'The way that its fibers run, if it has any.' }),
      from,
      derive: directionsOfDesign,
    },
  };
}

export const threshold = port.number({
  default: 0.5,
  min: 0.01,
  max: 0.99,
  slider: [0.2, 0.8],
  help: 'The density at the surface. A lower one thickens the part.',
});

/** How a field on the nodes flows under Reaction-Diffusion. */
export function flowInputs(inertia: number, restraint: number) {
  return {
    smoothing: port.number({
      default: 1e-3,
      min: 0,
      max: 1,
      slider: [1e-4, 5e-3],
      help: 'More gives a simpler result. It means the same at every size.',
    }),
    inertia: port.number({
      default: inertia,
      min: 1e-6,
      max: 1e6,
      advanced: true,
      help: 'How slowly it changes.',
    }),
    restraint: port.number({
      default: restraint,
      min: 0,
      max: 1e6,
      advanced: true,
      help: 'How hard it is pulled back to a size of 1.',
    }),
  };
}

export const radius = port.schedule({
  unit: 'mm',
  default: 3,
  min: 0,
  max: 10_000,
  slider: [1, 12],
  help: 'At least one and a half cells. Members come out about twice as thick.',
});
export const sharpness = port.schedule({
  default: 4,
  min: 0,
  max: 1000,
  slider: [1, 32],
  help: 'Best raised step by step, from 1 to 16 or more, by a Schedule.',
});

export const scale = port.number({
  default: 1,
  min: 1e-3,
  max: 1e4,
  slider: [0.5, 5],
  help: 'How many times larger it is printed.',
});
