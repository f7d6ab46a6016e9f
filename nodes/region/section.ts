import { describeGaps, sliceMesh } from '../../src/geometry/layers/slice';
import { defineNode, port } from '../../src/graph/authoring';
import { resolution } from '../common-ports';

export default defineNode({
  id: 'region.section',
  title: 'Section',
  help: 'Cuts a mesh at one height, and gives the region there.',
  keywords: ['cut', 'contour', 'outline', 'plane'],
  inputs: {
    mesh: port.mesh({ help: 'What to cut.' }),
    z: port.number({ unit: 'mm', default: 1, slider: [0, 100], help: 'The height of the cut.' }),
    resolution,
  },
  outputs: { region: port.region({ help: 'The section, laid in the plane.' }) },
  run({ mesh, z, resolution: tolerance }, { warn }) {
    const sections = sliceMesh(mesh, [z], tolerance);
    warn(describeGaps(sections));
    return { region: sections[0].region };
  },
});
