import { defineNode, port } from '../../src/graph/authoring';
import { measureSupports } from '../../src/toolpath/orientation/measure';
import { direction, rateInputs } from '../orient-ports';
import { overhang } from '../overhang-ports';

export default defineNode({
  id: 'orient.cost',
  title: 'Support Volume and Cost',
  help: 'Runs a column down from each overhang to the plate or the part, and prices the print. The plate touches the lowest point.',
  keywords: ['required support volume', 'rsv', 'print cost', 'columns'],
  brief: true,
  inputs: { mesh: port.mesh({ help: 'The part.' }), overhang, direction, ...rateInputs },
  outputs: {
    columns: port.curves({ help: 'A sample of the columns.' }),
    support: port.number({ unit: 'mm³', help: 'Their volume.' }),
    cost: port.number({
      unit: 'cents',
      help: 'Of the support, the layers, the printed area and the finishing.',
    }),
    onPart: port.number({
      unit: 'mm³',
      advanced: true,
      help: 'That of the columns which stand on the part.',
    }),
    layers: port.integer({ advanced: true, help: 'How many there are.' }),
    printed: port.number({ unit: 'mm²', advanced: true, help: 'The area of all layers.' }),
    touched: port.number({
      unit: 'mm²',
      advanced: true,
      help: 'Where columns touch the part, seen from above.',
    }),
    contact: port.number({ unit: 'mm²', advanced: true, help: 'What lies flat on the plate.' }),
  },
  run: (inputs) => measureSupports(inputs.mesh, inputs.direction.xyz, inputs.overhang, inputs),
});
