import { defineNode, port } from '../../src/graph/authoring';
import { complianceInputs, response } from '../optimize-ports';
import { build } from '../overhang-ports';
import { stages } from '../spline-ports';

export default defineNode({
  id: 'time.self-weight',
  title: 'Self-Weight',
  help: 'How much a part sags while it is printed: the compliance of each stage under its own weight, summed. Add it to Compliance with Combine Responses.',
  keywords: ['gravity', 'sag', 'space-time', 'intermediate'],
  light: true,
  inputs: {
    stages,
    importance: port.number({
      default: 1,
      min: 0,
      max: 1e9,
      slider: [0, 30],
      help: 'What the sum is multiplied by. At 0, the stages are solved only at the end.',
    }),
    weight: port.number({
      unit: 'N',
      default: 1,
      min: 1e-9,
      max: 1e9,
      slider: [0.1, 10],
      help: 'Of the whole domain, if it were solid.',
    }),
    build: {
      ...build,
      advanced: true,
      help: 'Gravity pulls the other way. Up is Y in a plate and Z in a solid.',
    },
    cutoff: port.number({
      default: 0.1,
      min: 0,
      max: 0.5,
      advanced: true,
      help: 'Fainter material loses its weight, since it would sag hugely.',
    }),
    floor: { ...complianceInputs.floor, default: 1e-6 },
  },
  outputs: { response },
  run: ({ stages: design, ...rules }) => ({
    response: { kind: 'response', design, measure: { is: 'self-weight', ...rules } } as const,
  }),
});
