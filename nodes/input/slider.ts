import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

const setting = { fixed: true, advanced: true } as const;

export default defineNode({
  id: 'input.slider',
  title: 'Slider',
  help: 'A named number. The range limits dragging; a typed value may lie beyond it.',
  keywords: ['number', 'parameter', 'value'],
  role: 'parameter',
  light: true,
  inputs: {
    name: interfaceName,
    value: port.number({ default: 5, help: 'The number.' }),
    min: port.number({ ...setting, default: 0, help: 'The left end of the slider.' }),
    max: port.number({ ...setting, default: 10, help: 'The right end of the slider.' }),
    step: port.number({ ...setting, default: 0.1, min: 1e-9, help: 'The smallest move.' }),
    unit: port.text({ ...setting, default: '', help: 'Shown after the number.' }),
  },
  outputs: { value: port.number({ help: 'The number.' }) },
  run: ({ value }) => ({ value }),
});
