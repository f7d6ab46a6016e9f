import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { fiberDesign } from '../fiber-ports';
import { blockName, design, flowInputs } from '../optimize-ports';

const LONGEST_MOVE = 0.1;

export default defineNode({
  id: 'fiber.tensor',
  title: 'Direction Tensor',
  help: 'Gives a plate a smooth field of fibers that begin with no firm direction, and so find a good one for several load cases. It goes with a Level Set.',
  keywords: ['double angle', 'orientation', 'reaction-diffusion', 'multi-load'],
  light: true,
  inputs: {
    design,
    ...flowInputs(1.5, 10),
    angle: port.number({
      unit: '°',
      default: 0,
      slider: [-90, 90],
      advanced: true,
      help: 'At the start.',
    }),
    length: port.number({
      default: 0.25,
      min: 0.05,
      max: 1,
      advanced: true,
      help: 'How firm that is. At 0 nothing would ever change.',
    }),
    symmetric: port.boolean({
      default: true,
      advanced: true,
      help: 'Smooths as published, which depends a little on the axes. Off, each part of the vector diffuses alone.',
    }),
    name: blockName('direction'),
  },
  outputs: { design: fiberDesign },
  run({ design: density, smoothing, inertia, restraint, symmetric, ...settings }) {
    const vectors = mapDesign({
      is: 'double-angles',
      move: LONGEST_MOVE,
      flow: { smoothing, inertia, restraint, isSymmetric: symmetric },
      ...settings,
    });
    return {
      design: mapDesign({ is: 'fibers' }, density, mapDesign({ is: 'tensor-moments' }, vectors)),
    };
  },
});
