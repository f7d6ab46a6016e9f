import { InputError } from '../../src/base/errors';
import { byAxis } from '../../src/geometry/box';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { center } from '../common-ports';

export default defineNode({
  id: 'field.box',
  title: 'Implicit Box',
  help: 'The signed distance to a box, whose edges may be rounded.',
  keywords: ['sdf', 'cube', 'shape', 'fillet'],
  light: true,
  inputs: {
    size: port.vector({ unit: 'mm', default: [30, 30, 30], min: 0.001, help: 'Along X, Y and Z.' }),
    center,
    rounding: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      slider: [0, 10],
      help: 'The radius of its edges.',
    }),
  },
  outputs: { field: port.field({ unit: 'mm', help: 'Negative inside.' }) },
  run({ size, center: { xyz }, rounding }) {
    const half = byAxis((axis) => size.xyz[axis] / 2 - rounding);
    if (Math.min(...half) < 0)
      throw new InputError('Rounding is more than half of the shortest side.');
    return { field: createField({ is: 'block', center: xyz, half, rounding }) };
  },
});
