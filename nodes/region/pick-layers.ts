import { divideLayers, layersBetween } from '../../src/geometry/layers/layers';
import { defineNode, port } from '../../src/graph/authoring';
import { heightWindow } from '../common-ports';

export default defineNode({
  id: 'region.pick',
  title: 'Pick Layers',
  help: 'Keeps the layers in a window of height, and can print each as several thinner ones.',
  keywords: ['height window', 'range', 'trim', 'divide', 'resume'],
  light: true,
  inputs: {
    layers: port.layers({ help: 'They stay at their heights.' }),
    ...heightWindow,
    divide: port.integer({
      default: 1,
      min: 1,
      max: 20,
      slider: [1, 4],
      help: 'How many layers with the same outline each becomes.',
    }),
  },
  outputs: { layers: port.layers({ help: 'Those that are kept.' }) },
  run: ({ layers, from, to, divide }) => ({
    layers: divideLayers(layersBetween(layers, from, to), divide),
  }),
});
