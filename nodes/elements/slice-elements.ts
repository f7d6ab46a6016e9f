import { boxSize } from '../../src/geometry/box';
import { elementsBox, standElements, type Elements } from '../../src/geometry/elements/elements';
import { cutElements } from '../../src/geometry/elements/slice';
import { layersAt } from '../../src/geometry/layers/layers';
import { levelsOfPart, middleOf } from '../../src/geometry/layers/slice';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { checkSizeFits } from '../../src/toolpath/bed';
import { layerHeight } from '../common-ports';
import { elements } from '../element-ports';
import { bed, USUAL_BED } from '../printer-ports';

const cutTask = defineTask(
  'elements.layer',
  (height: number, given: Elements) => cutElements(given, height).region,
);

export default defineNode({
  id: 'elements.slice',
  title: 'Slice Elements',
  help: 'Stands an element mesh in the middle of the bed and cuts the elements themselves into layers, with no surface mesh in between.',
  keywords: ['direct slicing', 'layers', 'finite elements'],
  inputs: {
    elements,
    rotate: port.vector({
      unit: '°',
      default: [0, 0, 0],
      help: 'About X, Y and Z. Turn to Pose gives one.',
    }),
    layerHeight,
    bed,
  },
  outputs: {
    layers: port.layers({ help: 'For walls and fills, or Layer Images.' }),
    placed: port.elements({
      advanced: true,
      help: 'The elements as they stand, for Section Elements.',
    }),
  },
  async run(inputs, { map }) {
    const room = inputs.bed ?? USUAL_BED;
    const placed = standElements(
      inputs.elements,
      inputs.rotate.xyz,
      room.size.map((side) => side / 2),
    );
    const box = elementsBox(placed);
    checkSizeFits(boxSize(box), room);
    const levels = levelsOfPart(box, inputs.layerHeight, 'Its elements must be in millimeters.');
    return { layers: layersAt(levels, await map(cutTask, levels.map(middleOf), placed)), placed };
  },
});
