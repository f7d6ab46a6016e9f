import { InputError } from '../../src/base/errors';
import { createField } from '../../src/geometry/field/field';
import { treeOfPoints } from '../../src/geometry/mesh/nearest-tree';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.point',
  title: 'Point Distance',
  help: 'The distance to the nearest of some points.',
  keywords: ['attractor', 'radial'],
  inputs: { points: port.points({ help: 'Points, or one vector.' }) },
  outputs: { field: port.field({ unit: 'mm', help: 'The distance.' }) },
  run({ points }) {
    if (points.positions.length === 0) throw new InputError('There are no points.');
    return { field: createField({ is: 'distance', tree: treeOfPoints(points.positions) }) };
  },
});
