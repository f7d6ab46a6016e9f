import { InputError } from '../../src/base/errors';
import { length3 } from '../../src/base/math';
import { byAxis } from '../../src/geometry/box';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.gradient',
  title: 'Gradient',
  help: 'The distance from the origin along an axis. Remap Field turns it into a ramp.',
  keywords: ['height', 'linear', 'ramp', 'coordinate'],
  light: true,
  inputs: { axis: port.vector({ default: [0, 0, 1], help: 'The direction in which it rises.' }) },
  outputs: { field: port.field({ unit: 'mm', help: 'The distance along the axis.' }) },
  run({ axis: { xyz } }) {
    const length = length3(...xyz);
    if (length === 0) throw new InputError('Axis is (0; 0; 0), which points nowhere.');
    return { field: createField({ is: 'projection', axis: byAxis((axis) => xyz[axis] / length) }) };
  },
});
