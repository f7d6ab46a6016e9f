import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'input.text',
  title: 'Text',
  help: 'A named piece of text.',
  keywords: ['string', 'name', 'parameter'],
  role: 'parameter',
  light: true,
  inputs: { name: interfaceName, value: port.text({ default: '', help: 'The text.' }) },
  outputs: { value: port.text({ help: 'The text.' }) },
  run: ({ value }) => ({ value }),
});
