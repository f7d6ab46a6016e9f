import { InputError } from '../../src/base/errors';
import { boxSize } from '../../src/geometry/box';
import { constantField } from '../../src/geometry/field/field';
import { gridBox } from '../../src/geometry/grid/grid';
import { layersAt } from '../../src/geometry/layers/layers';
import { levelsOfPart } from '../../src/geometry/layers/slice';
import { islandsOf } from '../../src/geometry/plane/islands';
import { defineNode, port } from '../../src/graph/authoring';
import { fillsOf } from '../../src/optimize/anisotropy/fills';
import { gridValuesOf } from '../../src/optimize/shape';
import { standUp } from '../../src/optimize/stand-up';
import { checkSizeFits } from '../../src/toolpath/bed';
import { numberLayers } from '../../src/toolpath/fill/fill';
import { mergePaths } from '../../src/toolpath/merge';
import { pathsAt } from '../../src/toolpath/moves';
import { layerHeight, length, lineWidth } from '../common-ports';
import { fillTask } from '../common-tasks';
import { scale } from '../optimize-ports';
import { bed, USUAL_BED } from '../printer-ports';

export default defineNode({
  id: 'anisotropy.paths',
  title: 'Model Paths',
  help: 'Lays the crust, the rasters or the offsets that Print Model has analyzed, in the middle of the bed.',
  keywords: ['print paths', 'anisotropy', 'concentric'],
  inputs: {
    density: port.field({ help: 'From Optimize.' }),
    design: port.design({ help: 'From Print Model.' }),
    thickness: length(4, 'Of the plate.'),
    scale,
    layerHeight,
    lineWidth,
    bed,
  },
  outputs: {
    paths: port.paths({ help: 'For Link Paths.' }),
    layers: port.layers({ advanced: true, help: 'The outer edge of those, for its Outline.' }),
  },
  async run({ density, design: { step }, bed: room = USUAL_BED, ...inputs }, { map, warn }) {
    if (step.is !== 'printed') throw new InputError('Design must come straight from Print Model.');
    const stood = standUp(gridValuesOf(density, 'Density'), {
      ...inputs,
      up: 2,
      center: room.size.map((side) => side / 2),
    });
    const box = gridBox(stood.grid);
    checkSizeFits(boxSize(box), room);
    const levels = levelsOfPart(box, inputs.layerHeight, 'Raise Thickness.');

    const { fills, outline } = fillsOf(stood, step, inputs.scale, inputs.lineWidth);
    const pieces = islandsOf(outline).length;
    if (pieces !== 1)
      warn(
        `The plate is in ${pieces} pieces. Allow more iterations, or use smaller cells or fewer holes.`,
      );
    const stacked = (region: typeof outline) =>
      layersAt(
        levels,
        levels.map(() => region),
      );
    const parts = fills.map(async ({ region, share, ...pattern }) => {
      const settings = {
        ...pattern,
        density: constantField(100 * share),
        lineWidth: inputs.lineWidth,
        joined: true,
      };
      return pathsAt(levels, await map(fillTask, numberLayers(stacked(region)), settings));
    });
    return { paths: mergePaths(await Promise.all(parts)), layers: stacked(outline) };
  },
});
