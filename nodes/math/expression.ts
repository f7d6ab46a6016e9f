import { compileExpression, FUNCTION_NAMES } from '../../src/base/expression';
import { defineNode, port } from '../../src/graph/authoring';
import { finite } from '../common-ports';

const variable = port.number({ default: 0, help: 'A number for the formula.' });

export default defineNode({
  id: 'math.expression',
  title: 'Expression',
  help: 'Works out a formula of a, b, c and d. Angles are in degrees, and a comparison gives 1 or 0.',
  keywords: ['formula', 'evaluate', 'function', 'sine', 'calculate', 'compare'],
  light: true,
  inputs: {
    formula: port.text({
      default: 'a + b',
      help: `It may use + - * / % ^, comparisons, test ? yes : no, pi, e and ${FUNCTION_NAMES.join(', ')}.`,
    }),
    a: variable,
    b: variable,
    c: { ...variable, spare: true },
    d: { ...variable, spare: true },
  },
  outputs: { value: port.number({ help: 'The result.' }) },
  run: ({ formula, a, b, c, d }) => ({
    value: finite(compileExpression(formula, ['a', 'b', 'c', 'd'])([a, b, c, d])),
  }),
});
