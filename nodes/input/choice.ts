import { checkChoice } from '../../src/graph/accept';
import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'input.choice',
  title: 'Choice',
  help: 'A named pick from a list of options.',
  keywords: ['dropdown', 'menu', 'value list', 'parameter'],
  role: 'parameter',
  light: true,
  inputs: {
    name: interfaceName,
    value: port.text({ default: 'first', help: 'The chosen option.' }),
    options: port.text({
      list: true,
      default: ['first', 'second'],
      fixed: true,
      advanced: true,
      help: 'What can be chosen.',
    }),
  },
  outputs: {
    value: port.text({ help: 'The chosen option.' }),
    index: port.integer({ advanced: true, help: 'Its place in the list, from 0: for a Switch.' }),
  },
  run({ value, options }) {
    checkChoice(value, 'Value', options);
    return { value, index: options.indexOf(value) };
  },
});
