import { defineNode, port } from '../../src/graph/authoring';
import { AXIS_RULES } from '../../src/mechanics/fiber-axes';
import { solveProblem } from '../../src/mechanics/solve-part';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { principalDirections } from '../../src/optimize/principal-directions';
import { elasticInputs } from '../mechanics-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'fiber.principal',
  title: 'Principal Stress',
  help: 'Analyzes a part, and gives the directions in which its stresses run.',
  keywords: ['stress lines', 'principal directions', 'load path', 'orientation'],
  inputs: {
    ...elasticInputs,
    loadCase: {
      ...elasticInputs.loadCase,
      help: 'If empty, each case counts by the square of its stress.',
    },
    rule: port.choice({
      options: AXIS_RULES,
      default: 'stiffest',
      help: 'Which principal stress: that along which the material gives least, the largest in size, the most tensile or the most compressive.',
    }),
    inLayers: port.boolean({ default: true, help: 'Keeps to directions that lie in X and Y.' }),
    radius: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      max: 1000,
      slider: [0, 10],
      help: 'Smooths the directions over this distance.',
    }),
  },
  outputs: {
    direction: port.direction({ help: 'For paths, or as the start of an optimization.' }),
    stress: port.field({
      unit: 'MPa',
      help: 'Along it: positive in tension, and negative in compression.',
    }),
  },
  async run({ problem, ...settings }, context) {
    const host = hostFor(context);
    const solved = await solveProblem(problem, 'elastic', settings, host);
    return Workspace.lend(host, async (workspace) =>
      principalDirections(problem, solved, settings, workspace),
    );
  },
});
