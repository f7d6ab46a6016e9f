import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.length',
  title: 'List Length',
  help: 'Counts the items of a list.',
  keywords: ['count', 'size'],
  light: true,
  inputs: { list: port.any({ list: true, help: 'What to count.' }) },
  outputs: { length: port.integer({ help: 'How many there are.' }) },
  run: ({ list }) => ({ length: list.length }),
});
