import { meshDistanceField, samplerOf } from '../../src/geometry/field/field';
import { joinMeshes, meshBox, type Mesh } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { describeShortfall, packHollows, type Hollow } from '../../src/interior/spheroids/pack';
import { spheroidCavity, spheroidTable } from '../../src/interior/spheroids/spheroid';
import { packInputs, saved, solid, volumeOf } from '../hollow-ports';

export default defineNode({
  id: 'hollow.spheroids',
  title: 'Pack Spheroids',
  help: 'Lightens a solid with smooth upright hollows, largest first. They need no support, and slice to true circles.',
  keywords: ['ellipsoid', 'bubbles', 'lightweight', 'hollowtron', 'cavity'],
  inputs: { mesh: solid, ...packInputs },
  outputs: {
    mesh: port.mesh({ help: 'The part, with a shell for each hollow.' }),
    spheroids: port.table({
      help: 'The center, the size and the clearance of each, for Slice Spheroids.',
    }),
    saved,
  },
  async run({ mesh, ...settings }, { progress, warn }) {
    const distance = samplerOf(meshDistanceField(mesh));
    const space = {
      box: meshBox(mesh),
      size: volumeOf(mesh),
      depth: (x: number, y: number, z: number) => -distance(x, y, z),
    };
    const hollows: Hollow[] = [];
    const shells: Mesh[] = [mesh];
    for (const hollow of packHollows(space, settings)) {
      const count = hollows.push(hollow);
      shells.push(spheroidCavity(hollow));
      const share = Math.max(count / settings.count, (1 - hollow.density) / (1 - settings.density));
      // Showing them each time that their number has doubled costs no more than showing them twice.
      await progress(
        share,
        count >= 32 && (count & (count - 1)) === 0 ? { mesh: joinMeshes(shells) } : undefined,
      );
    }
    warn(describeShortfall(hollows, settings));
    return {
      mesh: joinMeshes(shells),
      spheroids: spheroidTable(hollows),
      saved: 1 - (hollows.at(-1)?.density ?? 1),
    };
  },
});
