import { defineNode, port, portRow } from '../../src/graph/authoring';
import { isList } from '../../src/graph/values';

export default defineNode({
  id: 'list.join',
  title: 'List',
  help: 'Joins values and lists into one list. A node that gets a list runs once for each item.',
  keywords: ['merge', 'combine', 'concatenate'],
  light: true,
  inputs: portRow('item', port.any({ list: 'tree', optional: true, help: 'A value, or a list.' })),
  outputs: { list: port.any({ list: 'tree', help: 'The items, in order.' }) },
  run: (items) => ({
    list: Object.values(items).flatMap((item) => {
      if (item === undefined) return [];
      return isList(item) ? item : [item];
    }),
  }),
});
