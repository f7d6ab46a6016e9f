import { boxSize } from '../../src/geometry/box';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { transformMesh, translation } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';
import { checkSizeFits, doubtOfUnit, shiftOntoBed } from '../../src/toolpath/bed';
import { bed as anyBed, USUAL_BED } from '../printer-ports';

function placing(axis: string) {
  return port.choice({
    options: ['center', 'minimum', 'keep'],
    default: 'center',
    advanced: true,
    help: `In ${axis}: in the middle of the bed, beginning at Minimum, or where it is.`,
  });
}

export default defineNode({
  id: 'mesh.place',
  title: 'Place on Bed',
  help: 'Centers a mesh on the bed and stands it there. A part that does not fit is an error.',
  keywords: ['center', 'drop', 'arrange', 'plate'],
  brief: true,
  inputs: {
    mesh: port.mesh({ help: 'What to place.' }),
    bed: { ...anyBed, advanced: false },
    sink: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      slider: [0, 5],
      advanced: true,
      help: 'How far to push the part into the bed, to give it a flat foot. Slice drops what is below.',
    }),
    x: placing('X'),
    y: placing('Y'),
    z: port.choice({
      options: ['minimum', 'keep'],
      default: 'minimum',
      advanced: true,
      help: 'Puts its lowest point at Minimum, or leaves its height.',
    }),
    minimum: port.vector({
      unit: 'mm',
      default: [0, 0, 0],
      advanced: true,
      help: 'Where its box begins, on the axes that are placed so.',
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The mesh in the coordinates of the bed.' }) },
  run({ mesh, bed = USUAL_BED, sink, minimum, ...modes }, { warn }) {
    const box = meshBox(mesh);
    const [width, depth, height] = boxSize(box);
    checkSizeFits([width, depth, height - sink], bed);
    warn(doubtOfUnit([width, depth, height]));

    const [x, y, z] = shiftOntoBed(box, bed, [modes.x, modes.y, modes.z], minimum.xyz);
    return { mesh: transformMesh(mesh, translation([x, y, z - sink])) };
  },
});
