import { defineNode, port } from '../../src/graph/authoring';
import { domainOfDesign, gridValuesOf } from '../../src/optimize/shape';
import { threshold } from '../optimize-ports';

export default defineNode({
  id: 'optimize.domain',
  title: 'Design Domain',
  help: 'The inside of one design as the domain for another, such as its infill.',
  keywords: ['mask', 'two-step', 'refine', 'voxelize'],
  inputs: {
    density: port.field({ help: 'From Optimize.' }),
    refinement: port.number({
      default: 2,
      min: 0.25,
      max: 16,
      slider: [1, 4],
      help: 'How many new cells go along the side of an old one.',
    }),
    threshold: { ...threshold, advanced: true },
  },
  outputs: { domain: port.domain({ help: 'For Problem, with the same supports and loads.' }) },
  run: ({ density, refinement, threshold: level }) => ({
    domain: domainOfDesign(gridValuesOf(density, 'Density'), refinement, level),
  }),
});
