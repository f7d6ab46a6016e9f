import { defineNode, port } from '../../src/graph/authoring';
import { leavesOf } from '../../src/graph/values';

export default defineNode({
  id: 'list.flatten',
  title: 'Flatten',
  help: 'Makes one list of all the items in nested lists.',
  keywords: ['tree', 'unnest'],
  light: true,
  inputs: { tree: port.any({ list: 'tree', help: 'Lists, nested to any depth.' }) },
  outputs: { list: port.any({ list: true, help: 'Their items, in order.' }) },
  run: ({ tree }) => ({ list: leavesOf(tree) }),
});
