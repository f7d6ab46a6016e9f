import { defineNode, port } from '../../src/graph/authoring';
import { FILTER_METHODS, mapDesign } from '../../src/optimize/study';
import { design, mappedDesign, radius } from '../optimize-ports';

export default defineNode({
  id: 'optimize.filter',
  title: 'Filter',
  help: 'Smooths a design, which sets the size of its thinnest members and keeps checkerboards out.',
  keywords: ['density filter', 'sensitivity filter', 'helmholtz', 'pde', 'blur', 'length scale'],
  light: true,
  inputs: {
    design,
    radius,
    method: port.choice({
      options: FILTER_METHODS,
      default: 'density',
      help: 'A mean of the densities in a cone, by the Helmholtz equation (pde) for large radii, or in a bell (shepard) for splines. The others act on the sensitivities alone: by density, plainly as in BESO, by mass, or with no cone.',
    }),
  },
  outputs: { design: mappedDesign },
  run: ({ design: source, ...settings }) => ({
    design: mapDesign({ is: 'filter', ...settings }, source),
  }),
});
