import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.graft',
  title: 'Graft',
  help: 'Puts each item in a list of its own, so that it is matched with all of another list.',
  keywords: ['tree', 'nest', 'branch'],
  light: true,
  inputs: { items: port.any({ help: 'A list, or nested lists.' }) },
  outputs: { tree: port.any({ list: true, help: 'The same, one level deeper.' }) },
  run: ({ items }) => ({ tree: [items] }),
});
