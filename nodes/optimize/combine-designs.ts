import { defineNode, port } from '../../src/graph/authoring';
import { DESIGN_OPERATIONS, mapDesign } from '../../src/optimize/study';
import { design, mappedDesign } from '../optimize-ports';

export default defineNode({
  id: 'optimize.combine',
  title: 'Combine Designs',
  help: 'Joins two designs cell by cell, smoothly: two branches of one, or two blocks of variables.',
  keywords: ['multiply', 'union', 'boolean', 'branch'],
  light: true,
  inputs: {
    first: design,
    second: design,
    operation: port.choice({
      options: DESIGN_OPERATIONS,
      default: 'intersect',
      help: 'a × b, a + b − a × b, a × (1 − b), or their mean.',
    }),
  },
  outputs: { design: mappedDesign },
  run: ({ first, second, operation }) => ({
    design: mapDesign({ is: 'combination', operation }, first, second),
  }),
});
