import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'fiber.by-angle',
  title: 'Direction by Angle',
  help: 'Directions in the layers, at an angle that may vary from place to place.',
  keywords: ['direction field', 'orientation', 'vector field'],
  light: true,
  inputs: {
    angle: port.field({ unit: '°', default: 0, slider: [-90, 90], help: 'From X, toward Y.' }),
  },
  outputs: { direction: port.direction({ help: 'For paths, for Analyze, or as a start.' }) },
  run: ({ angle }) => ({ direction: { kind: 'direction', is: 'angle', angle } as const }),
});
