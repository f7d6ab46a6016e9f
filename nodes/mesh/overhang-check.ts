import { pointCount } from '../../src/geometry/curves';
import { findOverhangs } from '../../src/geometry/mesh/overhang';
import { defineNode, port } from '../../src/graph/authoring';
import { overhang } from '../common-ports';

export default defineNode({
  id: 'mesh.overhang',
  title: 'Overhang Check',
  help: 'Colors red the faces that lean too far to print, and amber those within 5° of that. What lies on the bed is held.',
  keywords: ['printability', 'support', 'angle', 'unsupported', 'histogram'],
  inputs: {
    mesh: port.mesh({ help: 'Standing as it is to be printed.' }),
    overhang: { ...overhang, advanced: false },
  },
  outputs: {
    view: port.mesh({ help: 'The mesh in color. Use the section plane to see into cavities.' }),
    area: port.number({ unit: 'mm²', help: 'Of the red faces.' }),
    hanging: port.integer({ help: 'How many points begin in mid-air.' }),
    tips: port.points({ advanced: true, help: 'Those points.' }),
    edges: port.curves({
      advanced: true,
      help: 'Keels that lean too far, although their faces do not.',
    }),
    histogram: port.table({
      advanced: true,
      help: 'The area by overhang: 90° is a ceiling, and -90° a floor.',
    }),
  },
  run({ mesh, overhang: limit }) {
    const found = findOverhangs(mesh, limit);
    return { ...found, hanging: pointCount(found.tips) };
  },
});
