import { defineNode, port } from '../../src/graph/authoring';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { homogenizeInfill } from '../../src/toolpath/fibers/infill-stiffness';
import { infillInputs } from '../fiber-ports';
import { material, USUAL_MATERIAL } from '../mechanics-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'fiber.infill-material',
  title: 'Infill Material',
  help: 'The stiffness and the weight of an infill that runs along X, from an analysis of one of its cells. Its strength is not worked out.',
  keywords: ['homogenize', 'homogenization', 'unit cell', 'lattice', 'honeycomb', 'wiggle'],
  inputs: {
    material,
    ...infillInputs,
    pattern: { ...infillInputs.pattern, default: 'honeycomb' },
    fill: { ...infillInputs.fill, default: 0.5 },
  },
  outputs: {
    material: port.material({ help: 'For the Core of Wall and Core.' }),
    fill: port.number({ help: 'The share of its cell that is solid.' }),
  },
  run: ({ material: solid = USUAL_MATERIAL, ...infill }, context) =>
    Workspace.lend(hostFor(context), async (workspace) => {
      const homogenized = homogenizeInfill(workspace, infill, solid);
      return { material: homogenized, fill: homogenized.density / solid.density };
    }),
});
