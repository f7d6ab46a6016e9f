import { InputError } from '../../src/base/errors';
import { formatSize } from '../../src/base/wording';
import { createFile } from '../../src/formats/file';
import { writeLayerImage, zipLayerImages } from '../../src/formats/layer-images';
import { boxCenter, boxSize, isEmptyBox } from '../../src/geometry/box';
import { downToBed, layersBox, regionsOf } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { checkFileName, fileName } from '../common-ports';

const imageTask = defineTask('layers.image', writeLayerImage);
const pixels = (usual: number, help: string) =>
  port.integer({ default: usual, min: 1, max: 16_384, help });

export default defineNode({
  id: 'output.images',
  title: 'Layer Images',
  help: 'Writes each layer as a black and white PNG for a resin printer, all in one zip. The part is in the middle, seen from above.',
  keywords: ['dlp', 'sla', 'msla', 'resin', 'bitmap', 'png', 'download'],
  role: 'export',
  inputs: {
    layers: port.layers({ help: 'From any slicer. No supports are added.' }),
    pixel: port.number({
      unit: 'mm',
      default: 0.05,
      min: 0.001,
      max: 10,
      help: 'The side of a pixel.',
    }),
    width: pixels(2560, "The screen's pixels along X."),
    height: pixels(1620, 'Those along Y.'),
    name: fileName('layers.zip'),
  },
  outputs: { file: port.file({ advanced: true, help: 'The zip.' }) },
  async run({ layers, name, ...screen }, { map }) {
    const [box, whole] = [layersBox(layers), downToBed(layers)];
    if (isEmptyBox(box)) throw new InputError('The layers are all empty.');
    const size = boxSize(box).slice(0, 2);
    const room = [screen.width * screen.pixel, screen.height * screen.pixel];
    if (size.some((side, axis) => side > room[axis]))
      throw new InputError(
        `The part is ${formatSize(size)}, and the screen only ${formatSize(room)}. Turn it, or scale it down.`,
      );
    const images = await map(imageTask, regionsOf(whole), { ...screen, center: boxCenter(box) });
    return { file: createFile(checkFileName(name, '.zip'), zipLayerImages(images, whole.layers)) };
  },
});
