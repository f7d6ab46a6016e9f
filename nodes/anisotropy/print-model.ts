import { defineNode, port } from '../../src/graph/authoring';
import { PRINT_MODELS } from '../../src/optimize/anisotropy/specs';
import { mapDesign } from '../../src/optimize/study';

export default defineNode({
  id: 'anisotropy.model',
  title: 'Print Model',
  help: 'Says how an outline is printed, and so how stiff it is in each place and direction.',
  keywords: ['anisotropy', 'crust', 'rasters', 'offset', 'molded', 'hashin-shtrikman'],
  light: true,
  inputs: {
    design: port.design({ help: 'From Outline.' }),
    model: port.choice({
      options: PRINT_MODELS,
      default: 'crust-pattern',
      help: 'Solid and the same every way; a crust with infill; or beads that all follow the nearest edge.',
    }),
    density: port.number({
      default: 0.75,
      min: 0.05,
      max: 1,
      slider: [0.3, 1],
      help: 'The share of the infill, or of the offsets, that is material.',
    }),
    crust: port.choice({
      options: ['aligned', 'isotropic'],
      default: 'aligned',
      help: 'Beads along the edge, or a material that is the same every way.',
    }),
    infill: port.choice({
      options: ['rasters', 'isotropic'],
      default: 'rasters',
      help: 'Parallel beads, or the stiffest pattern that is the same every way.',
    }),
    angle: port.number({
      unit: '°',
      default: 0,
      slider: [0, 180],
      help: 'Of the rasters, from X.',
    }),
    reach: port.number({
      default: 2,
      min: 1,
      max: 20,
      advanced: true,
      help: 'In cells, how far the crust fades to each side of the outline. It is as stiff as a wall this thick.',
    }),
    beads: port.material({
      optional: true,
      advanced: true,
      help: "From Fiber Material. If not wired, 98% of the problem's modulus along a bead and 40% across.",
    }),
  },
  outputs: {
    design: port.design({ help: 'For Compliance, Printed Mass and Greatest Thickness.' }),
  },
  run: ({ design, ...settings }) => ({ design: mapDesign({ is: 'printed', ...settings }, design) }),
});
