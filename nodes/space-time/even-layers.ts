import { defineNode, port } from '../../src/graph/authoring';
import { USUAL_PACE } from '../../src/optimize/space-time/meters';
import { mapDesign } from '../../src/optimize/study';

const PACE = mapDesign({ is: 'pace', name: 'pace of the layers', start: USUAL_PACE, move: 0.01 });

export default defineNode({
  id: 'time.even-layers',
  title: 'Even Layers',
  help: 'Keeps curved layers equally thick. How thick is optimized too.',
  keywords: ['uniform thickness', 'layer uniformity', 'space-time', 'constraint'],
  light: true,
  inputs: {
    time: port.design({ help: 'From Time Field.' }),
    limit: port.schedule({
      default: 0.01,
      min: 1e-9,
      max: 1e6,
      help: "On the integral of the squared error of the time's slope. At 0.01, layers vary by about a tenth. Far less leaves them no room to curve.",
    }),
  },
  outputs: { response: port.response({ help: 'A constraint for Optimize.' }) },
  run: ({ time, limit }) => ({
    response: {
      kind: 'response',
      design: time,
      limit,
      measure: { is: 'unevenness', pace: PACE },
    } as const,
  }),
});
