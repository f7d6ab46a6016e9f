import { InputError } from '../../src/base/errors';
import { byAxis } from '../../src/geometry/box';
import { showBalance } from '../../src/geometry/mesh/footprint';
import { meshMoments } from '../../src/geometry/mesh/mass';
import { createVector, defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.mass',
  title: 'Mass Properties',
  help: 'The mass, the center of mass and the moments of inertia of a solid, and whether it stands.',
  keywords: [
    'weight',
    'centroid',
    'gravity',
    'inertia',
    'grams',
    'balance',
    'topple',
    'stable',
    'footprint',
  ],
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
    margin: port.number({
      unit: 'mm',
      help: 'How far that center is within the footprint. If it is negative, the part topples.',
    }),
    view: port.mesh({
      help: 'The part: green if it stands, amber if by under 1 mm, and red if it topples.',
    }),
    plumb: port.curves({
      advanced: true,
      help: 'The footprint, and a vertical line through the center.',
    }),
  },
  run({ mesh, density }) {
    const { volume, center, inertia } = meshMoments(mesh);
    if (!(volume > 0)) throw new InputError('The mesh encloses no volume.');
    const grams = density / 1000;
    return {
      ...showBalance(mesh, center),
      mass: grams * volume,
      center: createVector(center),
      inertia: createVector(byAxis((axis) => grams * inertia[axis])),
    };
  },
});
