import { InputError } from '../../src/base/errors';
import { formatCount } from '../../src/base/wording';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.item',
  title: 'List Item',
  help: 'Picks one item of a list.',
  keywords: ['index', 'get', 'first', 'last', 'pick'],
  light: true,
  inputs: {
    list: port.any({ list: true, help: 'What to pick from.' }),
    index: port.integer({
      default: 0,
      slider: [0, 10],
      help: 'From 0. Negative ones count from the end.',
    }),
  },
  outputs: { item: port.any({ help: 'The item.' }) },
  run({ list, index }) {
    const item = list.at(index);
    if (item === undefined)
      throw new InputError(
        `Index is ${index}, but the list has ${formatCount(list.length, 'item')}.`,
      );
    return { item };
  },
});
