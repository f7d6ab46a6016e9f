import { range } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'math.random',
  title: 'Random',
  help: 'Random numbers, evenly likely between two limits.',
  keywords: ['noise', 'jitter', 'numbers'],
  light: true,
  inputs: {
    min: port.number({ default: 0, help: 'The least.' }),
    max: port.number({ default: 1, help: 'The greatest, which is never quite reached.' }),
    count: count(5, 'How many numbers.'),
    seed: port.integer({
      default: 1,
      slider: [1, 100],
      help: 'The same seed gives the same numbers.',
    }),
  },
  outputs: { values: port.number({ list: true, help: 'The numbers.' }) },
  run({ min, max, count: length, seed }) {
    const random = createRandom(seed);
    return { values: range(length).map(() => min + (max - min) * random()) };
  },
});
