import { InputError } from '../../src/base/errors';
import { byAxis } from '../../src/geometry/box';
import { meshMoments } from '../../src/geometry/mass';
import { createVector, defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.mass',
  title: 'Mass Properties',
  help: 'The mass, the center of mass and the moments of inertia of a solid.',
  keywords: ['weight', 'centroid', 'gravity', 'inertia', 'grams'],
  inputs: {
    mesh: port.mesh({ help: 'A closed mesh. Shells that overlap count twice.' }),
    density: port.number({
      unit: 'g/cm³',
      default: 1.24,
      min: 0,
      slider: [0.5, 3],
      help: 'PLA is about 1.24.',
    }),
  },
  outputs: {
    mass: port.number({ unit: 'g', help: 'If it is solid throughout.' }),
    center: port.vector({ unit: 'mm', help: 'Of its mass.' }),
    inertia: port.vector({
      unit: 'g·mm²',
      advanced: true,
      help: 'About X, Y and Z through that center.',
    }),
  },
  run({ mesh, density }) {
    const { volume, center, inertia } = meshMoments(mesh);
    if (!(volume > 0)) throw new InputError('The mesh encloses no volume.');
    const grams = density / 1000;
    return {
      mass: grams * volume,
      center: createVector(center),
      inertia: createVector(byAxis((axis) => grams * inertia[axis])),
    };
  },
});
