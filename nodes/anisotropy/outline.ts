import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { length } from '../common-ports';
import { perPoint } from '../optimize-ports';

export default defineNode({
  id: 'anisotropy.outline',
  title: 'Outline',
  help: 'The edge of a plate as a thing to optimize, in place of Design Variables. It moves along its normals: holes can merge and close, but none opens.',
  keywords: ['level set', 'shape optimization', 'signed distance', 'hamilton-jacobi'],
  light: true,
  inputs: {
    spacing: length(20, 'Between the holes that it begins with, in each of their staggered rows.'),
    holes: port.number({
      default: 0.4,
      min: 0,
      max: 0.7,
      slider: [0.2, 0.6],
      help: 'Their diameter, as a share of that. At 0 there are none.',
    }),
    start: port.field({
      optional: true,
      advanced: true,
      help: 'It begins only where this is negative.',
    }),
    skin: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      max: 1e4,
      advanced: true,
      help: 'How deep the rim of the domain stays solid.',
    }),
    move: port.number({
      default: 0.5,
      min: 0.001,
      max: 0.5,
      advanced: true,
      help: 'In cells, the most that it moves in an iteration.',
    }),
    turning: port.boolean({
      default: true,
      advanced: true,
      help: 'Heeds that beads turn when the outline does. Only a thin crust can do without.',
    }),
    perPoint: { ...perPoint, default: true },
  },
  outputs: { design: port.design({ help: 'For Print Model.' }) },
  run: ({ turning, ...settings }) => ({
    design: mapDesign(
      { is: 'distance', isTurning: turning },
      mapDesign({ is: 'outline', name: 'outline', ...settings }),
    ),
  }),
});
