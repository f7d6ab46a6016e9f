// What the nodes for optimization have in common.

import { port } from '../src/graph/authoring';
import { VOID_STIFFNESS } from '../src/mechanics/analysis';
import { directionsOfDesign } from '../src/optimize/shape';
import { loadCase } from './mechanics-ports';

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
