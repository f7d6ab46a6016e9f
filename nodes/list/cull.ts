import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'list.cull',
  title: 'Cull',
  help: 'Keeps the items of a list for which a pattern says yes.',
  keywords: ['filter', 'remove', 'dispatch', 'mask'],
  light: true,
  inputs: {
    list: port.any({ list: true, help: 'What to cull.' }),
    keep: port.boolean({
      list: true,
      default: [true, false],
      help: 'It repeats along the list. Any number but 0 is a yes.',
    }),
  },
  outputs: {
    kept: port.any({ list: true, help: 'The items with a yes.' }),
    culled: port.any({ list: true, advanced: true, help: 'The others.' }),
  },
  run({ list, keep }) {
    if (keep.length === 0) throw new InputError('Keep is an empty list.');
    const having = (answer: boolean) =>
      list.filter((_, index) => keep[index % keep.length] === answer);
    return { kept: having(true), culled: having(false) };
  },
});
