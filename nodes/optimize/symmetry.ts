import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { axesOf, AXIS_SETS } from '../mechanics-ports';
import { design, mappedDesign } from '../optimize-ports';

export default defineNode({
  id: 'optimize.symmetry',
  title: 'Symmetry',
  help: "Makes a design its own mirror image about the middle of the domain's box.",
  keywords: ['mirror', 'reflect'],
  light: true,
  inputs: {
    design,
    across: port.choice({
      options: AXIS_SETS,
      default: 'x',
      help: 'The axes along which the two halves match.',
    }),
  },
  outputs: { design: mappedDesign },
  run: ({ design: source, across }) => ({
    design: mapDesign({ is: 'symmetry', axes: axesOf(across) }, source),
  }),
});
