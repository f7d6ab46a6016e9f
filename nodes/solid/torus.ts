import { InputError } from '../../src/base/errors';
import { torusMesh } from '../../src/geometry/mesh/primitives';
import { defineNode, port } from '../../src/graph/authoring';
import { length, segments } from '../common-ports';

export default defineNode({
  id: 'solid.torus',
  title: 'Torus',
  help: 'A ring that lies flat around the origin.',
  keywords: ['ring', 'donut', 'primitive'],
  inputs: {
    radius: length(20, 'From the axis to the middle of the tube.'),
    tubeRadius: length(6, 'Of the tube itself.'),
    segments,
  },
  outputs: { mesh: port.mesh({ help: 'The torus.' }) },
  run({ radius, tubeRadius, segments: sides }) {
    if (tubeRadius >= radius) {
      throw new InputError(
        'Tube Radius must be less than Radius, or the ring passes through itself.',
      );
    }
    return { mesh: torusMesh(radius, tubeRadius, sides) };
  },
});
