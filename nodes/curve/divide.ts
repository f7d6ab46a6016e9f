import { dividePolyline } from '../../src/geometry/curve-shapes';
import { curvesLength, polylinesOf } from '../../src/geometry/curves';
import { createVector, defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'curve.divide',
  title: 'Divide Curve',
  help: 'Gives points that cut each curve into pieces of equal length.',
  keywords: ['sample', 'length', 'points along'],
  inputs: {
    curves: port.curves({ help: 'What to divide.' }),
    count: count(10, 'How many pieces.'),
  },
  outputs: {
    points: port.vector({
      list: true,
      help: 'Their ends. An open curve has one more than it has pieces.',
    }),
    length: port.number({ unit: 'mm', help: 'Of all the curves.' }),
  },
  run: ({ curves, count: pieces }) => ({
    points: polylinesOf(curves).flatMap((polyline) =>
      dividePolyline(polyline, pieces).map(createVector),
    ),
    length: curvesLength(curves),
  }),
});
