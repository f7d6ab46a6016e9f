import { defineNode, port } from '../../src/graph/authoring';
import { steppedSchedule } from '../../src/optimize/schedule';
import { mapDesign } from '../../src/optimize/study';
import { fiberDesign } from '../fiber-ports';
import { design } from '../optimize-ports';

const USUAL_TURN = steppedSchedule({
  from: 5,
  to: 0.5,
  growth: 'add',
  rate: 0.02,
  every: 1,
  delay: 0,
});

export default defineNode({
  id: 'fiber.steer',
  title: 'Steer Fibers',
  help: 'Gives a design fibers that may point anywhere in space. In each iteration they turn toward the best principal stress. It serves one load case, on a grid, with no contact or large deflection.',
  keywords: ['neam', 'evolution', 'principal stress', '3d orientation', 'multi-axis'],
  light: true,
  inputs: {
    design,
    turn: port.schedule({
      unit: '°',
      optional: true,
      min: 0,
      max: 90,
      help: 'The most in an iteration: 90 aligns at once, and 0 never. If empty, from 5 down to 0.5 over 225.',
    }),
    radius: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      max: 1000,
      slider: [0, 6],
      help: 'They follow the mean stress within this distance.',
    }),
    start: port.direction({ optional: true, advanced: true, help: 'If not wired, along X.' }),
  },
  outputs: { design: fiberDesign },
  run: ({ design: density, turn = USUAL_TURN, ...settings }) => ({
    design: mapDesign({ is: 'fibers' }, density, mapDesign({ is: 'steering', turn, ...settings })),
  }),
});
