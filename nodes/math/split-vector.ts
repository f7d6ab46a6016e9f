import { length3 } from '../../src/base/math';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'vector.split',
  title: 'Split Vector',
  help: 'Gives the parts of a vector, and its length.',
  keywords: ['deconstruct', 'xyz', 'magnitude', 'point'],
  light: true,
  inputs: { vector: port.vector({ default: [0, 0, 0], help: 'What to split.' }) },
  outputs: {
    x: port.number({ help: 'The first part.' }),
    y: port.number({ help: 'The second part.' }),
    z: port.number({ help: 'The third part.' }),
    length: port.number({ help: 'Its length.' }),
  },
  run: ({ vector: { xyz } }) => ({ x: xyz[0], y: xyz[1], z: xyz[2], length: length3(...xyz) }),
});
