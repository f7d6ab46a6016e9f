import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { growth, ORIENTATION_PATENT } from '../orient-ports';

export default defineNode({
  id: 'overhang.direction',
  title: 'Build Direction',
  help: `Lets Optimize turn the part while it shapes it. A list of starts makes a run for each. ${ORIENTATION_PATENT}`,
  keywords: ['orientation', 'joint optimization', 'variables', 'restart'],
  light: true,
  inputs: {
    start: growth,
    move: port.number({
      unit: '°',
      default: 10,
      min: 0,
      max: 90,
      slider: [0, 36],
      help: 'The most that it turns in an iteration. At 0 it is fixed.',
    }),
  },
  outputs: { direction: port.design({ help: 'For Undercut Limit and Border Overhang Limit.' }) },
  run: ({ start, move }) => ({
    direction: mapDesign({
      is: 'direction',
      name: 'build direction',
      move: move / 180,
      from: start?.xyz,
    }),
  }),
});
