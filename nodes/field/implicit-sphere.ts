import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { center, length } from '../common-ports';

export default defineNode({
  id: 'field.sphere',
  title: 'Implicit Sphere',
  help: 'The signed distance to a sphere.',
  keywords: ['sdf', 'ball', 'shape'],
  light: true,
  inputs: { radius: length(15, 'Of the sphere.'), center },
  outputs: { field: port.field({ unit: 'mm', help: 'Negative inside.' }) },
  run: ({ radius, center: { xyz } }) => ({
    field: createField({ is: 'block', center: xyz, half: [0, 0, 0], rounding: radius }),
  }),
});
