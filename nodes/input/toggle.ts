import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'input.toggle',
  title: 'Toggle',
  help: 'A named yes or no. Wired to a number, it counts as 1 or 0.',
  keywords: ['boolean', 'checkbox', 'parameter'],
  role: 'parameter',
  light: true,
  inputs: { name: interfaceName, value: port.boolean({ default: false, help: 'On or off.' }) },
  outputs: { value: port.boolean({ help: 'On or off.' }) },
  run: ({ value }) => ({ value }),
});
