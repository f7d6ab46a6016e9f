import { byAxis, type Triple } from '../../src/geometry/box';
import { createVector, defineNode, port } from '../../src/graph/authoring';

const OPERATIONS = {
  add: (a: Triple, b: Triple, axis: number) => a[axis] + b[axis],
  subtract: (a: Triple, b: Triple, axis: number) => a[axis] - b[axis],
  multiply: (a: Triple, b: Triple, axis: number) => a[axis] * b[axis],
  cross: (a: Triple, b: Triple, axis: number) =>
    a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3],
};

export default defineNode({
  id: 'vector.operation',
  title: 'Vector Math',
  help: 'Combines two vectors, and scales the result.',
  keywords: ['add', 'cross', 'dot', 'scale'],
  light: true,
  inputs: {
    a: port.vector({ default: [0, 0, 0], help: 'The first vector.' }),
    b: port.vector({ default: [0, 0, 0], help: 'The second vector.' }),
    operation: port.choice({
      options: ['add', 'subtract', 'multiply', 'cross'],
      default: 'add',
      help: 'Multiply goes part by part.',
    }),
    scale: port.number({ default: 1, help: 'A factor for the result.' }),
  },
  outputs: {
    vector: port.vector({ help: 'The result.' }),
    dot: port.number({ advanced: true, help: 'The dot product of A and B.' }),
  },
  run: ({ a: { xyz: a }, b: { xyz: b }, operation, scale }) => ({
    vector: createVector(byAxis((axis) => scale * OPERATIONS[operation](a, b, axis))),
    dot: a[0] * b[0] + a[1] * b[1] + a[2] * b[2],
  }),
});
