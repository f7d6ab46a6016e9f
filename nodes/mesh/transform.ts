import { InputError } from '../../src/base/errors';
import { boxAround, boxCenter, byAxis } from '../../src/geometry/box';
import {
  about,
  eulerRotation,
  inSequence,
  rotation,
  scaling,
  transformGeometry,
  translation,
} from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.transform',
  title: 'Transform',
  help: 'Scales, then rotates, then moves. While it is selected, the 3D view has handles for it.',
  keywords: ['move', 'rotate', 'scale', 'mirror', 'translate'],
  brief: true,
  inputs: {
    geometry: port.geometry({ help: 'A mesh, curves or points.' }),
    scale: port.number({
      default: 1,
      min: 1e-6,
      max: 1e6,
      slider: [0.1, 3],
      help: 'For all axes.',
    }),
    rotate: port.vector({ unit: '°', default: [0, 0, 0], help: 'About X, then Y, then Z.' }),
    move: port.vector({
      unit: 'mm',
      default: [0, 0, 0],
      advanced: true,
      help: 'Along X, Y and Z.',
    }),
    stretch: port.vector({
      default: [1, 1, 1],
      advanced: true,
      help: 'A further scale for each axis. A negative one mirrors.',
    }),
    axes: port.choice({
      options: ['fixed', 'moving'],
      default: 'fixed',
      advanced: true,
      help: "Whether the axes of Rotate stay put, or turn with the part as Euler's 1-2-3 angles do.",
    }),
    pivot: port.choice({
      options: ['origin', 'center'],
      default: 'origin',
      advanced: true,
      help: 'What stays put while it scales and rotates: the origin, or the center of its box.',
    }),
  },
  outputs: { geometry: port.geometry({ help: 'The same, transformed.' }) },
  run({ geometry, scale, rotate, move, stretch, axes, pivot }) {
    if (stretch.xyz.includes(0)) throw new InputError('Stretch has a 0, which would flatten it.');

    const reshape = inSequence(
      scaling(byAxis((axis) => scale * stretch.xyz[axis])),
      (axes === 'fixed' ? rotation : eulerRotation)(rotate.xyz),
    );
    const pivoted =
      pivot === 'center' ? about(boxCenter(boxAround(geometry.positions)), reshape) : reshape;
    return { geometry: transformGeometry(geometry, inSequence(pivoted, translation(move.xyz))) };
  },
});
