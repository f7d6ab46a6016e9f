import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { resampleDesign } from '../../src/optimize/resample';
import { gridValuesOf } from '../../src/optimize/shape';
import { problem } from '../mechanics-ports';
import { density } from '../overhang-ports';

export default defineNode({
  id: 'optimize.resample',
  title: 'Resample Design',
  help: "Moves a design to a problem's grid, and keeps its volume. One that is on that grid already is left alone.",
  keywords: ['regrid', 'interpolate', 'square cells', 'refine'],
  inputs: {
    density,
    problem,
    crisp: port.boolean({
      default: true,
      advanced: true,
      help: 'Makes it all solid and void, where the new cells would blur its edges.',
    }),
  },
  outputs: { density: port.field({ help: 'On the new grid, with no fibers.' }) },
  run: (inputs) => ({
    density: createField({
      is: 'grid',
      ...resampleDesign(gridValuesOf(inputs.density, 'Density'), inputs.problem, inputs.crisp),
    }),
  }),
});
