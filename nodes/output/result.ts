import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'output.result',
  title: 'Result',
  help: 'Reports a value under a name, in the editor and on the command line.',
  keywords: ['output', 'report', 'value'],
  role: 'result',
  light: true,
  inputs: {
    name: interfaceName,
    value: port.any({
      list: 'tree',
      help: 'Anything. Geometry is reported as a one-line summary.',
    }),
    unit: port.text({ default: '', fixed: true, advanced: true, help: 'Shown after the value.' }),
  },
  outputs: { value: port.any({ list: 'tree', advanced: true, help: 'The same value.' }) },
  run: ({ value }) => ({ value }),
});
