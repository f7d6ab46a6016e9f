import { defineNode, port } from '../../src/graph/authoring';
import { BEAM_CASES, beamProblem, parseGrid } from '../../src/mechanics/standard-problems';

export default defineNode({
  id: 'mechanics.beam',
  title: 'Benchmark Beam',
  help: 'The problems that papers compare on: cells of 1 mm, a modulus of 1 and a load of 1. Up is Y in a plate and Z in a solid.',
  keywords: ['mbb', 'cantilever', 'top88', 'test case'],
  inputs: {
    case: port.choice({
      options: BEAM_CASES,
      default: 'mbb',
      help: 'Half of a beam on two supports, loaded in its middle; or one that is clamped on the left.',
    }),
    grid: port.text({ default: '60x20', help: 'Two or three counts of cells, as in 48x24x24.' }),
    material: port.material({
      optional: true,
      advanced: true,
      help: 'In place of that with a modulus of 1.',
    }),
  },
  outputs: { problem: port.problem({ help: 'For Analyze or Optimize.' }) },
  run: (inputs) => ({ problem: beamProblem(inputs.case, parseGrid(inputs.grid), inputs.material) }),
});
