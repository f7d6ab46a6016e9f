import { boxSize } from '../../src/geometry/box';
import { createField } from '../../src/geometry/field/field';
import { sampleWithin } from '../../src/geometry/field/level-set';
import { gridBox } from '../../src/geometry/grid/grid';
import { layersAt } from '../../src/geometry/layers/layers';
import { levelsOfPart, middleOf } from '../../src/geometry/layers/slice';
import { defineNode, port } from '../../src/graph/authoring';
import { checkPieces, gridValuesOf, smallestCell, solidOfDensity } from '../../src/optimize/shape';
import { standUp } from '../../src/optimize/stand-up';
import { checkSizeFits } from '../../src/toolpath/bed';
import { layerHeight } from '../common-ports';
import { contourTask } from '../common-tasks';
import { derivedDirection, scale, threshold, up } from '../optimize-ports';
import { bed as anyBed, USUAL_BED } from '../printer-ports';

const SAMPLES_PER_CELL = 3;

export default defineNode({
  id: 'optimize.slice',
  title: 'Slice Design',
  help: 'Stands a design on the bed and cuts it into layers, with no mesh in between. Its directions move with it.',
  keywords: ['layer slice', 'place', 'print', 'layers'],
  brief: true,
  inputs: {
    density: port.field({ help: 'From Optimize or Import VTK.' }),
    scale,
    thickness: port.number({
      unit: 'mm',
      optional: true,
      min: 0.01,
      max: 1e4,
      help: 'Of a plate. If empty, its own.',
    }),
    layerHeight,
    up: { ...up, advanced: true },
    threshold: { ...threshold, advanced: true },
    centered: port.boolean({
      default: true,
      advanced: true,
      help: 'Puts it in the middle of the bed. Else it stays where it is in X and Y.',
    }),
    bed: anyBed,
  },
  outputs: {
    layers: port.layers({ help: 'Its section in each layer.' }),
    density: port.field({ advanced: true, help: 'The design, where it now stands.' }),
  },
  derived: derivedDirection('density'),
  async run({ density, up: axis, centered, bed = USUAL_BED, ...settings }, { map, warn }) {
    const design = standUp(gridValuesOf(density, 'Density'), {
      ...settings,
      up: 'xyz'.indexOf(axis),
      center: centered ? bed.size.map((side) => side / 2) : undefined,
    });
    const box = gridBox(design.grid);
    checkSizeFits(boxSize(box), bed);
    warn(checkPieces(design, settings.threshold));
    const levels = levelsOfPart(box, settings.layerHeight, 'Raise Thickness or Scale.');

    const heights = design.grid.dimensions === 2 ? [box.max[2] / 2] : levels.map(middleOf);
    const sampled = sampleWithin(
      solidOfDensity(design, settings.threshold),
      box,
      smallestCell(design) / SAMPLES_PER_CELL,
      () => heights.length,
    );
    const regions = await map(contourTask, heights, sampled);
    return {
      layers: layersAt(
        levels,
        levels.map((_, level) => regions[level] ?? regions[0]),
      ),
      density: createField({ is: 'grid', ...design }),
    };
  },
});
