import { joinMeshes, meshBox, meshVolume } from '../../src/geometry/mesh/mesh';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import {
  carveRhombus,
  coverWithRhombi,
  type RhombicRoom,
  type Rhombus,
} from '../../src/interior/hollow/rhombic';
import { planRoom } from '../../src/interior/hollow/room';
import { length, overhang } from '../common-ports';
import { innerWall, roomTask, saved, solid, TOO_THIN, volumeOf, wall } from '../hollow-ports';

const carveTask = defineTask('hollow.rhombus', (cell: Rhombus, room: RhombicRoom) =>
  carveRhombus(cell, room),
);

/** In mm, between the planes on which cells are checked against the wall. */
const STEP = 0.25;

export default defineNode({
  id: 'hollow.rhombic',
  title: 'Rhombic Hollow',
  help: 'Fills a solid with level tunnels under gabled roofs. It saves less than Support-Free Hollow, and leaves more ribs.',
  keywords: ['rhombus', 'diamond', 'infill', 'self-supporting', 'baseline'],
  inputs: {
    mesh: solid,
    wall,
    overhang: { ...overhang, min: 10, max: 80, advanced: false },
    size: { ...length(12, 'The width of the largest cells.'), slider: [6, 40] },
    splits: port.integer({
      default: 2,
      min: 0,
      max: 5,
      slider: [0, 4],
      help: 'How often a cell that does not fit is split in four.',
    }),
    innerWall: { ...innerWall, default: 0.8 },
  },
  outputs: { mesh: port.mesh({ help: 'The part, with a shell for each tunnel.' }), saved },
  async run({ mesh, wall: thickness, ...settings }, { map, warn }) {
    const [volume, box] = [volumeOf(mesh), meshBox(mesh)];
    const cells = coverWithRhombi(box, settings);
    const { planes, lattice } = planRoom(mesh, thickness, STEP);
    const sections = await map(roomTask, planes, lattice);
    const cavities = (await map(carveTask, cells, { ...settings, box, planes, sections })).flat();
    if (cavities.length === 0) warn(TOO_THIN);
    const hollow = joinMeshes([mesh, ...cavities]);
    return { mesh: hollow, saved: 1 - meshVolume(hollow) / volume };
  },
});
