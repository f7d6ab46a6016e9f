import { defineNode, port } from '../../src/graph/authoring';
import { cellsOfMesh } from '../../src/mechanics/domain';
import { testCompression } from '../../src/mechanics/compression-test';
import { cellInputs, material, solverSteps, USUAL_MATERIAL } from '../mechanics-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'mechanics.compression',
  title: 'Compression Test',
  help: 'Stands a part on rollers and presses on its flat top, to compare ways of hollowing it.',
  keywords: ['crush', 'squeeze', 'hollow', 'stiffness', 'fea'],
  inputs: {
    mesh: port.mesh({ help: 'With a flat top and bottom.' }),
    pressure: port.number({
      unit: 'MPa',
      default: 5,
      min: 1e-6,
      slider: [0.1, 20],
      help: 'On the top.',
    }),
    cell: cellInputs.cell,
    material,
    solverSteps,
  },
  outputs: {
    stress: port.field({ unit: 'MPa', help: "Von Mises's." }),
    stressFactor: port.number({ help: 'The peak stress over the pressure: 1 for a solid block.' }),
    strain: port.number({ help: 'The farthest that the top sinks, over the height.' }),
    displacement: port.field({ unit: 'mm', advanced: true, help: 'How far each place moves.' }),
  },
  run: ({ mesh, cell, material: given = USUAL_MATERIAL, ...settings }, context) =>
    testCompression(cellsOfMesh(mesh, [cell, cell, cell]), given, settings, hostFor(context)),
});
