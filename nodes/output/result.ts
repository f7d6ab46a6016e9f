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
    goal: port.choice({
      options: ['none', 'minimize', 'maximize', 'target', 'at-most', 'at-least'],
      default: 'none',
      fixed: true,
      advanced: true,
      help: 'What Explore and `dauber sweep --seek` are to want of it.',
    }),
    aim: port.number({
      default: 0,
      fixed: true,
      advanced: true,
      help: 'The target, or the limit.',
    }),
  },
  outputs: { value: port.any({ list: 'tree', advanced: true, help: 'The same value.' }) },
  run: ({ value }) => ({ value }),
});
