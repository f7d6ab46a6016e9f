import { COMBINATIONS, createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.combine',
  title: 'Combine Fields',
  help: 'Combines two fields, or a field and a number, point by point.',
  keywords: ['add', 'multiply', 'minimum', 'maximum', 'blend', 'union', 'intersect'],
  light: true,
  inputs: {
    first: port.field({ default: 0, help: 'A field or a number.' }),
    second: port.field({ default: 0, help: 'A field or a number.' }),
    operation: port.choice({
      options: Object.keys(COMBINATIONS) as (keyof typeof COMBINATIONS)[],
      default: 'add',
      help: 'On implicit shapes, minimum unites, maximum intersects and cut subtracts.',
    }),
  },
  outputs: { field: port.field({ help: 'The combined field.' }) },
  run: (inputs) => ({ field: createField({ is: 'combination', ...inputs }) }),
});
