import { InputError } from '../../src/base/errors';
import { pieceStarts } from '../../src/geometry/curves';
import { createField } from '../../src/geometry/field/field';
import { treeOfLines } from '../../src/geometry/mesh/nearest-tree';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.curve',
  title: 'Curve Distance',
  help: 'The distance to the nearest of some curves.',
  keywords: ['attractor', 'line'],
  inputs: { curves: port.curves({ help: "Curves, or a region's outlines." }) },
  outputs: { field: port.field({ unit: 'mm', help: 'The distance.' }) },
  run({ curves }) {
    if (curves.ends.length === 0) throw new InputError('There are no curves.');
    return {
      field: createField({
        is: 'distance',
        tree: treeOfLines(curves.positions, pieceStarts(curves)),
      }),
    };
  },
});
