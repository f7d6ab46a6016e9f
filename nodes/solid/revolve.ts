import { polylinesOf } from '../../src/geometry/curves';
import { joinMeshes } from '../../src/geometry/mesh/mesh';
import { revolveProfile } from '../../src/geometry/mesh/sweeps';
import { defineNode, port } from '../../src/graph/authoring';
import { segments } from '../common-ports';

export default defineNode({
  id: 'solid.revolve',
  title: 'Revolve',
  help: 'Turns a profile about the Z axis into a solid. An open profile is closed to the axis.',
  keywords: ['lathe', 'spin', 'turn', 'vase'],
  inputs: {
    profile: port.curves({ help: 'X is the radius. The height is Z, or Y for a level curve.' }),
    segments,
  },
  outputs: { mesh: port.mesh({ help: 'The solid.' }) },
  run: ({ profile, segments: sides }) => ({
    mesh: joinMeshes(polylinesOf(profile).map((polyline) => revolveProfile(polyline, sides))),
  }),
});
