import { InputError } from '../../src/base/errors';
import { mapThrough } from '../../src/base/mapper';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'math.mapper',
  title: 'Graph Mapper',
  help: 'Maps a number from 0 to 1 through a curve that you shape by dragging its points.',
  keywords: ['curve', 'ease', 'profile', 'bezier'],
  light: true,
  face: 'mapper',
  inputs: {
    value: port.number({ default: 0.5, help: 'From 0 to 1. Beyond that the curve is level.' }),
    curve: port.number({
      list: true,
      default: [0, 0.25, 0.5, 0.75, 1],
      advanced: true,
      help: 'The heights of its points, from left to right.',
    }),
  },
  outputs: { value: port.number({ help: 'The height of the curve there.' }) },
  run({ value, curve }) {
    if (curve.length === 0) throw new InputError('Curve needs at least one height.');
    return { value: mapThrough(curve, value) };
  },
});
