import { defineNode, port } from '../../src/graph/authoring';
import { createSchedule } from '../../src/optimize/schedule';
import { stages } from '../spline-ports';

export default defineNode({
  id: 'time.volumes',
  title: 'Stage Volumes',
  help: 'Makes every stage lay the same volume.',
  keywords: ['deposition rate', 'space-time', 'constraint'],
  light: true,
  inputs: {
    stages,
    volume: port.number({
      default: 0.6,
      min: 0.01,
      max: 1,
      slider: [0.2, 0.8],
      help: 'The share of the domain that all of them fill.',
    }),
    tolerance: port.number({
      default: 1e-3,
      min: 1e-5,
      max: 0.5,
      advanced: true,
      help: 'The share of the domain by which a stage may fall short.',
    }),
  },
  outputs: { response: port.response({ help: 'A constraint for Optimize.' }) },
  run: ({ stages: design, ...rules }) => ({
    response: {
      kind: 'response',
      design,
      limit: createSchedule([rules.tolerance / 2]),
      measure: { is: 'stage volumes', ...rules },
    } as const,
  }),
});
