import { radialCurve } from '../../src/geometry/curve-shapes';
import { defineNode, port } from '../../src/graph/authoring';
import { center, length } from '../common-ports';

export default defineNode({
  id: 'curve.polygon',
  title: 'Polygon',
  help: 'A level regular polygon, or a star.',
  keywords: ['hexagon', 'triangle', 'square', 'star', 'ngon'],
  light: true,
  inputs: {
    radius: length(15, 'From the center to the corners.'),
    sides: port.integer({
      default: 6,
      min: 3,
      max: 2048,
      slider: [3, 16],
      help: 'Or the points of the star.',
    }),
    notch: port.number({
      unit: '%',
      default: 0,
      min: 0,
      max: 99,
      slider: [0, 80],
      help: 'Above 0 it is a star, with notches this share of the radius deep.',
    }),
    center: { ...center, advanced: true },
  },
  outputs: { curve: port.curves({ help: 'The polygon.' }) },
  run({ radius, sides, notch, center: { xyz } }) {
    const radii = notch > 0 ? [radius, radius * (1 - notch / 100)] : [radius];
    return { curve: radialCurve(xyz, sides * radii.length, radii) };
  },
});
