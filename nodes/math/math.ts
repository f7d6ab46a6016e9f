import { OPERATORS } from '../../src/base/expression';
import { defineNode, port } from '../../src/graph/authoring';
import { finite } from '../common-ports';

const SIGNS = { add: '+', subtract: '-', multiply: '*', divide: '/', power: '^', modulo: '%' };
const OPERATIONS = new Map([
  ...Object.entries(SIGNS).map(([name, sign]) => [name, OPERATORS.get(sign)] as const),
  ['minimum', Math.min],
  ['maximum', Math.max],
]);

export default defineNode({
  id: 'math.operation',
  title: 'Math',
  help: 'Adds, subtracts, multiplies or otherwise combines two numbers.',
  keywords: [
    'add',
    'subtract',
    'multiply',
    'divide',
    'plus',
    'minus',
    'times',
    'power',
    'arithmetic',
  ],
  light: true,
  inputs: {
    a: port.number({ default: 0, help: 'The first number.' }),
    b: port.number({ default: 1, help: 'The second number.' }),
    operation: port.choice({
      options: [...OPERATIONS.keys()],
      default: 'add',
      help: 'What to do with them.',
    }),
  },
  outputs: { value: port.number({ help: 'The result.' }) },
  run: ({ a, b, operation }) => ({
    value: finite(OPERATIONS.get(operation)?.(a, b) ?? Number.NaN),
  }),
});
