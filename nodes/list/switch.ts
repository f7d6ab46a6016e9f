import { InputError } from '../../src/base/errors';
import { own } from '../../src/base/plain-data';
import { defineNode, port, portRow } from '../../src/graph/authoring';
import { leavesOf } from '../../src/graph/values';

export default defineNode({
  id: 'logic.switch',
  title: 'Switch',
  help: 'Passes on one of its options. The others are not evaluated.',
  keywords: ['if', 'select', 'gate', 'stream filter'],
  light: true,
  inputs: {
    index: port.integer({
      default: 0,
      min: 0,
      max: 7,
      help: 'Which option, from 0. Takes a Toggle.',
    }),
    ...portRow('option', port.any({ list: 'tree', optional: true, help: 'A value to choose.' })),
  },
  outputs: { value: port.any({ list: 'tree', help: 'The chosen option.' }) },
  lazy: {
    after: 'index',
    pick: (index) => leavesOf(index).map((item) => `option${Number(item)}`),
  },
  run({ index, ...options }) {
    const value = own(options, `option${index}`);
    if (value === undefined)
      throw new InputError(`Index is ${index}, but Option ${index} is not wired.`);
    return { value };
  },
});
