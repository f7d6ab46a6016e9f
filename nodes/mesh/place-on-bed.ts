import { boxSize } from '../../src/geometry/box';
import { meshBox } from '../../src/geometry/mesh';
import { transformMesh, translation } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';
import { checkSizeFits, shiftOntoBed } from '../../src/toolpath/bed';
import { bedOf, PROFILES } from '../../src/toolpath/printer';

export default defineNode({
  id: 'mesh.place',
  title: 'Place on Bed',
  help: 'Centers a mesh on the bed and stands it there. A part that does not fit is an error.',
  keywords: ['center', 'drop', 'arrange', 'plate'],
  inputs: {
    mesh: port.mesh({ help: 'What to place.' }),
    bed: port.bed({ optional: true, help: "From Printer. The generic printer's, if not wired." }),
    sink: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      slider: [0, 5],
      advanced: true,
      help: 'How far to push the part into the bed, to give it a flat foot. Slice drops what is below.',
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The mesh in the coordinates of the bed.' }) },
  run({ mesh, bed = bedOf(PROFILES.generic), sink }) {
    const box = meshBox(mesh);
    const [width, depth, height] = boxSize(box);
    checkSizeFits([width, depth, height - sink], bed);

    const [x, y, z] = shiftOntoBed(box, bed);
    return { mesh: transformMesh(mesh, translation([x, y, z - sink])) };
  },
});
