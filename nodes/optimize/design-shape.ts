import { InputError } from '../../src/base/errors';
import { formatCount } from '../../src/base/wording';
import { meshDistanceField } from '../../src/geometry/field';
import { gridBox } from '../../src/geometry/grid';
import { defineNode, port } from '../../src/graph/authoring';
import { countPieces, gridValuesOf, smallestCell, solidOfDensity } from '../../src/optimize/shape';
import { meshImplicit } from '../common-tasks';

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
    threshold: port.number({
      default: 0.5,
      min: 0.01,
      max: 0.99,
      slider: [0.2, 0.8],
      help: 'The density at the surface. A lower one thickens the part.',
    }),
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
  async run({ density, within, threshold, detail }, { map, warn }) {
    const cells = gridValuesOf(density, 'Density');
    const pieces = countPieces(cells, threshold);
    if (pieces === 0)
      throw new InputError(
        'The density is under Threshold everywhere. Lower that, or run more iterations.',
      );
    if (pieces > 1)
      warn(
        `The design is in ${formatCount(pieces, 'piece')}. Lower Threshold, allow more volume, or use smaller cells.`,
      );
    const field = solidOfDensity(cells, threshold, within && meshDistanceField(within));
    return {
      field,
      mesh: await meshImplicit(field, gridBox(cells.grid), smallestCell(cells) / detail, map),
    };
  },
});
