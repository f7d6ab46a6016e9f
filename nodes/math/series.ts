import { range } from '../../src/base/arrays';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'math.series',
  title: 'Series',
  help: 'Numbers that go up from a start by a step.',
  keywords: ['sequence', 'count', 'numbers'],
  light: true,
  inputs: {
    start: port.number({ default: 0, help: 'The first number.' }),
    step: port.number({ default: 1, help: 'What each adds.' }),
    count: count(5, 'How many numbers.'),
  },
  outputs: { values: port.number({ list: true, help: 'The numbers.' }) },
  run: ({ start, step, count: length }) => ({
    values: range(length).map((index) => start + index * step),
  }),
});
