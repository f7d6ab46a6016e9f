import { defineNode, port } from '../../src/graph/authoring';
import { response } from '../optimize-ports';

const weight = (initial: number, help: string) =>
  port.number({ default: initial, min: 0, max: 1e6, slider: [0, 1], help });
const OFF = 'At 0 it is off, and takes no time.';

export default defineNode({
  id: 'optimize.balance',
  title: 'Balance Responses',
  help: "An objective that penalties pull on. Each one's gradient is scaled to its weight, whatever its size, unless it depends on the shape alone. The value is the objective's.",
  keywords: ['weighted sum', 'normalize', 'multi-objective', 'penalty'],
  light: true,
  inputs: {
    objective: port.response({ help: 'What to make least. Its weight is 1.' }),
    penalty0: port.response({ optional: true, help: 'What else to keep small.' }),
    weight0: weight(0.1, `Of the first penalty. ${OFF}`),
    penalty1: port.response({ optional: true, help: 'A second one.' }),
    weight1: weight(0.1, `Of the second. ${OFF}`),
    penalty2: port.response({ optional: true, help: 'A third one.' }),
    weight2: weight(0.1, `Of the third. ${OFF}`),
  },
  outputs: { response },
  run({ objective, penalty0, penalty1, penalty2, weight0, weight1, weight2 }) {
    const terms = [objective, penalty0, penalty1, penalty2].flatMap((part, index) => {
      const share = [1, weight0, weight1, weight2][index];
      return part && share > 0 ? { part, share } : [];
    });
    const measure = {
      is: 'balance',
      parts: terms.map(({ part }) => part),
      weights: terms.map(({ share }) => share),
    } as const;
    return { response: { kind: 'response', design: objective.design, measure } as const };
  },
});
