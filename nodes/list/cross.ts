import { InputError } from '../../src/base/errors';
import { formatNumber } from '../../src/base/wording';
import { defineNode, port } from '../../src/graph/authoring';

const MOST_PAIRS = 100_000;

export default defineNode({
  id: 'list.cross',
  title: 'Cross',
  help: 'Repeats two lists so that, side by side, they hold every pair.',
  keywords: ['cross reference', 'product', 'combinations', 'grid'],
  light: true,
  inputs: {
    first: port.any({ list: true, help: 'It changes slowly.' }),
    second: port.any({ list: true, help: 'It changes with every item.' }),
  },
  outputs: {
    first: port.any({ list: true, help: 'The first of each pair.' }),
    second: port.any({ list: true, help: 'The second of each pair.' }),
  },
  run({ first, second }) {
    if (first.length * second.length > MOST_PAIRS)
      throw new InputError(`That makes over ${formatNumber(MOST_PAIRS)} pairs, the limit.`);
    return {
      first: first.flatMap((item) => second.map(() => item)),
      second: first.flatMap(() => second),
    };
  },
});
