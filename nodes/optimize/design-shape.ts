import { meshDistanceField } from '../../src/geometry/field/field';
import { gridBox } from '../../src/geometry/grid/grid';
import { defineNode, port } from '../../src/graph/authoring';
import { checkPieces, gridValuesOf, smallestCell, solidOfDensity } from '../../src/optimize/shape';
import { meshImplicit } from '../common-tasks';
import { threshold } from '../optimize-ports';

export default defineNode({
  id: 'optimize.shape',
  title: 'Design Shape',
  help: 'Turns a density into a smooth, closed solid. A plate keeps its thickness.',
  keywords: ['isosurface', 'threshold', 'mesh', 'extract', 'smooth'],
  inputs: {
    density: port.field({ help: 'From Optimize or Import VTK.' }),
    within: port.mesh({
      optional: true,
      help: 'The mesh that was voxelized. Where the design reaches its skin, it follows that and not the cells.',
    }),
    threshold,
    detail: port.number({
      default: 1.5,
      min: 0.25,
      max: 8,
      slider: [1, 4],
      advanced: true,
      help: 'How many samples the mesh takes along a cell.',
    }),
  },
  outputs: {
    mesh: port.mesh({ help: 'The solid.' }),
    field: port.field({
      advanced: true,
      help: 'The same as an implicit shape, for Slice Field or Section Field.',
    }),
  },
  async run({ density, within, threshold: level, detail }, { map, warn }) {
    const cells = gridValuesOf(density, 'Density');
    warn(checkPieces(cells, level));
    const field = solidOfDensity(cells, level, within && meshDistanceField(within));
    return {
      field,
      mesh: await meshImplicit(field, gridBox(cells.grid), smallestCell(cells) / detail, map),
    };
  },
});
