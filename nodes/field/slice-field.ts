import { sampleWithin } from '../../src/geometry/field/level-set';
import { layersAt } from '../../src/geometry/layers/layers';
import { levelsOfPart, levelsThrough, middleOf } from '../../src/geometry/layers/slice';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { implicitInputs, layerHeight } from '../common-ports';
import { contourTask } from '../common-tasks';

export default defineNode({
  id: 'field.slice',
  title: 'Slice Field',
  help: 'Cuts an implicit shape into layers, with no mesh in between. What is below Z 0 is left out.',
  keywords: ['implicit', 'contour', 'marching squares', 'layers'],
  light: true,
  inputs: { ...implicitInputs, layerHeight },
  outputs: { layers: port.layers({ help: 'Its section in each layer.' }) },
  async run({ field, bounds, step, layerHeight: height }, { map, warn }) {
    const sampled = sampleWithin(
      field,
      bounds && meshBox(bounds),
      step,
      (box) => levelsThrough(box, height).length,
    );
    const levels = levelsOfPart(sampled.box, height, 'Move it up.');
    if (sampled.box.min[2] < -height / 2)
      warn('The shape reaches below the bed, and that part is left out.');
    return { layers: layersAt(levels, await map(contourTask, levels.map(middleOf), sampled)) };
  },
});
