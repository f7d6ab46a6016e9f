import { splineThrough } from '../../src/geometry/curve-shapes';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'curve.spline',
  title: 'Spline',
  help: 'A smooth curve through points.',
  keywords: ['interpolate', 'nurbs', 'smooth', 'catmull'],
  inputs: {
    points: port.points({ help: 'What it passes through, in order.' }),
    closed: port.boolean({ default: false, help: 'Whether it returns smoothly to its start.' }),
    steps: port.integer({
      default: 12,
      min: 1,
      max: 200,
      advanced: true,
      help: 'Straight pieces between two points.',
    }),
  },
  outputs: { curve: port.curves({ help: 'The spline.' }) },
  run: ({ points, closed, steps }) => ({ curve: splineThrough(points.positions, closed, steps) }),
});
