import { range } from '../../src/base/arrays';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'math.range',
  title: 'Range',
  help: 'Evenly spaced numbers from a start to an end, both included.',
  keywords: ['linspace', 'interval', 'steps', 'numbers'],
  light: true,
  inputs: {
    start: port.number({ default: 0, help: 'The first number.' }),
    end: port.number({ default: 1, help: 'The last number.' }),
    count: count(5, 'How many numbers.'),
  },
  outputs: { values: port.number({ list: true, help: 'The numbers.' }) },
  run: ({ start, end, count: length }) => ({
    values: range(length).map((step) => start + ((end - start) * step) / (length - 1 || 1)),
  }),
});
