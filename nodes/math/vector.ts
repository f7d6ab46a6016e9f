import { createVector, defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'vector.xyz',
  title: 'Vector',
  help: 'Makes a vector of three numbers.',
  keywords: ['xyz', 'point', 'construct'],
  light: true,
  inputs: {
    x: port.number({ default: 0, help: 'The first part.' }),
    y: port.number({ default: 0, help: 'The second part.' }),
    z: port.number({ default: 0, help: 'The third part.' }),
  },
  outputs: { vector: port.vector({ help: 'The three together.' }) },
  run: ({ x, y, z }) => ({ vector: createVector([x, y, z]) }),
});
