import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.sort',
  title: 'Sort',
  help: 'Sorts numbers, and another list along with them.',
  keywords: ['order', 'rank'],
  light: true,
  inputs: {
    keys: port.number({ list: true, help: 'The numbers to sort by. Equal ones keep their order.' }),
    items: port.any({ list: true, optional: true, help: 'One for each key.' }),
    descending: port.boolean({ default: false, advanced: true, help: 'Puts the largest first.' }),
  },
  outputs: {
    keys: port.number({ list: true, help: 'The numbers in order.' }),
    items: port.any({
      list: true,
      help: 'The items in that order; with none, where each key was.',
    }),
  },
  run({ keys, items = [...keys.keys()], descending }) {
    if (items.length !== keys.length)
      throw new InputError(`There are ${keys.length} keys for ${items.length} items.`);
    const order = [...keys.keys()].toSorted((a, b) => (descending ? -1 : 1) * (keys[a] - keys[b]));
    return { keys: order.map((index) => keys[index]), items: order.map((index) => items[index]) };
  },
});
