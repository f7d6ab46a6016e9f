import { InputError } from '../../src/base/errors';
import { curvesFrom, pointCount } from '../../src/geometry/curves';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'curve.polyline',
  title: 'Polyline',
  help: 'Joins points with straight lines.',
  keywords: ['line', 'curve', 'path'],
  light: true,
  inputs: {
    points: port.points({ help: 'The corners, in order.' }),
    closed: port.boolean({ default: false, help: 'Whether it returns to its start.' }),
  },
  outputs: { curve: port.curves({ help: 'The polyline.' }) },
  run({ points, closed }) {
    if (pointCount(points) < 2) throw new InputError('A polyline needs at least two points.');
    const { positions } = points;
    return {
      curve: curvesFrom([closed ? [...positions, ...positions.subarray(0, 3)] : positions]),
    };
  },
});
