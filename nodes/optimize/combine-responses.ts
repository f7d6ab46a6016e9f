import { InputError } from '../../src/base/errors';
import { defineNode, port, portRow, rowValues } from '../../src/graph/authoring';
import { unbundled } from '../../src/optimize/study';
import { complianceInputs, response } from '../optimize-ports';

export default defineNode({
  id: 'optimize.combine-responses',
  title: 'Combine Responses',
  help: 'The sum or the worst of several responses, each over a scale such as its own optimum.',
  keywords: ['min-max', 'weighted sum', 'multi-objective', 'load cases', 'robust'],
  light: true,
  inputs: {
    rule: port.choice({
      options: ['sum', 'worst'],
      default: 'sum',
      help: 'The worst makes a design equally good in all.',
    }),
    scales: port.number({
      list: true,
      default: [1],
      min: 1e-30,
      help: 'What each is divided by. The last holds for the rest.',
    }),
    ...portRow(
      'response',
      port.response({
        optional: true,
        help: 'A response, or a bundle. Optimize shows the design of the first.',
      }),
    ),
    limit: complianceInputs.limit,
  },
  outputs: { response },
  run({ rule, scales, limit, ...rows }) {
    const parts = rowValues(rows, 'response').flatMap(unbundled);
    if (parts.length === 0) throw new InputError('There is nothing to combine. Wire a response.');
    const measure = {
      is: rule,
      parts,
      scales: parts.map((_, part) => scales[part] ?? scales.at(-1) ?? 1),
    };
    return { response: { kind: 'response', design: parts[0].design, limit, measure } as const };
  },
});
