import { radialCurve } from '../../src/geometry/curve-shapes';
import { defineNode, port } from '../../src/graph/authoring';
import { center, length, segments } from '../common-ports';

export default defineNode({
  id: 'curve.circle',
  title: 'Circle',
  help: 'A level circle. Like any closed curve, it can be wired to a region.',
  keywords: ['round', 'ring', 'disc'],
  light: true,
  inputs: { radius: length(15, 'From the center to the corners.'), center, segments },
  outputs: { curve: port.curves({ help: 'The circle.' }) },
  run: ({ radius, center: { xyz }, segments: sides }) => ({
    curve: radialCurve(xyz, sides, [radius]),
  }),
});
