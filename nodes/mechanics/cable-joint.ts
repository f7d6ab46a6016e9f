import { defineNode, port } from '../../src/graph/authoring';
import { cableJoint } from '../../src/mechanics/cable-joint';
import { length } from '../common-ports';
import { material, USUAL_MATERIAL } from '../mechanics-ports';

const detail = (usual: number, help: string) => ({ ...length(usual, help), advanced: true });

export default defineNode({
  id: 'mechanics.cable-joint',
  title: 'Cable Joint',
  help: 'The problem of a joint that stands on a foot and holds cables: a solid ring for each, with room for a tool outside it.',
  keywords: ['tensegrity', 'node', 'rings', 'test case'],
  inputs: {
    forces: port.vector({ list: true, unit: 'N', help: 'The pull of each cable.' }),
    cell: length(3, 'The side of a cell.'),
    height: length(85, 'Of the cylinder in which it may have material.'),
    radius: length(32, 'Of that cylinder.'),
    meeting: detail(72, 'The height at which the cables would meet on its axis.'),
    foot: detail(20, 'The radius of the foot.'),
    ring: detail(8, 'The radius of a ring.'),
    hole: detail(3.5, 'The radius of its hole.'),
    thickness: detail(4, 'Of a ring, and of the foot.'),
    clearance: detail(8, 'The radius that is kept clear outside a ring.'),
    material,
  },
  outputs: { problem: port.problem({ help: 'For Optimize.' }) },
  run: ({ forces, material: given, ...joint }) => ({
    problem: cableJoint(
      joint,
      forces.map(({ xyz }) => xyz),
      given ?? USUAL_MATERIAL,
    ),
  }),
});
