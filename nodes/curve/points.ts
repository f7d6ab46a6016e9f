import { boxCenter } from '../../src/geometry/box';
import { createPoints } from '../../src/geometry/curves';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'curve.points',
  title: 'Points',
  help: 'Gathers vectors into one set of points.',
  keywords: ['cloud', 'coordinates', 'seeds'],
  light: true,
  inputs: {
    coordinates: port.vector({
      list: true,
      unit: 'mm',
      default: [0, 0, 0],
      help: 'One vector, or a list.',
    }),
    around: port.mesh({
      optional: true,
      help: "If wired, the origin is the middle of this mesh's underside.",
    }),
  },
  outputs: { points: port.points({ help: 'The points, in order.' }) },
  run({ coordinates, around }) {
    const box = around && meshBox(around);
    const origin = box ? boxCenter(box).with(2, box.min[2]) : [0, 0, 0];
    return {
      points: createPoints(
        coordinates.flatMap(({ xyz }) => xyz.map((part, axis) => part + origin[axis])),
      ),
    };
  },
});
