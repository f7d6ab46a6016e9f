import { InputError } from '../../src/base/errors';
import { elementsBox, standElements, type Elements } from '../../src/geometry/elements/elements';
import { cutElements } from '../../src/geometry/elements/slice';
import { layersAt } from '../../src/geometry/layers/layers';
import { levelsThrough, middleOf } from '../../src/geometry/layers/slice';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { layerHeight } from '../common-ports';
import { elements } from '../element-ports';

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
    middle: port.vector({
      unit: 'mm',
      default: [GENERIC_PRINTER.bedSize[0] / 2, GENERIC_PRINTER.bedSize[1] / 2, 0],
      advanced: true,
      help: 'Where its middle goes in X and Y.',
    }),
  },
  outputs: {
    layers: port.layers({ help: 'For walls and fills, or Layer Images.' }),
    placed: port.elements({
      advanced: true,
      help: 'The elements as they stand, for Section Elements.',
    }),
  },
  async run(inputs, { map }) {
    const placed = standElements(inputs.elements, inputs.rotate.xyz, inputs.middle.xyz);
    const levels = levelsThrough(elementsBox(placed), inputs.layerHeight);
    if (levels.length === 0)
      throw new InputError('The elements are not half a layer high. They must be in millimeters.');
    return { layers: layersAt(levels, await map(cutTask, levels.map(middleOf), placed)), placed };
  },
});
