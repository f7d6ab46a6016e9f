import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';
import { createVector } from '../../src/graph/values';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { gridValuesOf } from '../../src/optimize/shape';
import { blurredMesh, orientDesign } from '../../src/optimize/undercut/best-build';
import { length } from '../common-ports';
import { gateSharpness, landscape, ORIENTATION_PATENT, step } from '../orient-ports';
import { overhang } from '../overhang-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'orient.best',
  title: 'Best Orientation',
  help: `Turns a finished design or a mesh downhill to where least of its surface overhangs. It counts area and not volume, and a face on the plate too. ${ORIENTATION_PATENT}`,
  keywords: ['orientation only', 'undercut', 'gradient descent', 'landscape'],
  inputs: {
    density: port.field({ optional: true, help: 'A design.' }),
    mesh: port.mesh({ optional: true, help: 'Or a mesh, which is voxelized.' }),
    overhang,
    starts: port.vector({
      list: true,
      default: [
        [1, 0, 0],
        [1, 1, 1],
        [0, 1, 0],
        [-1, 1, -1],
        [-1, -1, 1],
        [1, -1, -1],
      ],
      advanced: true,
      help: 'The directions to start from. The best end is kept.',
    }),
    borderWeight: port.number({
      default: 0,
      min: 0,
      slider: [0, 2],
      help: "How much the overhangs on a design's border count, against 1 for those inside.",
    }),
    cell: { ...length(1, 'For a mesh: the side of a cell.'), advanced: true },
    sharpness: gateSharpness,
    step,
  },
  outputs: {
    direction: port.vector({ help: 'What is best pointed up.' }),
    landscape,
    undercut: port.number({ advanced: true, help: 'The shadow of the inner overhangs then.' }),
    border: port.number({ advanced: true, help: 'That of those on the border.' }),
  },
  async run({ density, mesh, cell, starts, ...settings }, context) {
    const design = density ? gridValuesOf(density, 'Density') : mesh && blurredMesh(mesh, cell);
    if (!design) throw new InputError('There is nothing to turn. Wire a Density or a Mesh.');
    const { build, ...found } = await Workspace.lend(hostFor(context), async (workspace) =>
      orientDesign(design, { ...settings, starts: starts.map(({ xyz }) => xyz) }, workspace),
    );
    return { direction: createVector(build), ...found };
  },
});
