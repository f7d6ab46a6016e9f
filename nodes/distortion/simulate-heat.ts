import { defineNode, port } from '../../src/graph/authoring';
import { simulateHeat } from '../../src/mechanics/build/simulate';
import { flux, partOf, simulationInputs, USUAL_METAL, width } from '../distortion-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'distortion.heat',
  title: 'Simulate Build Heat',
  help: 'Shows where a part in a powder bed sheds heat badly. It is steady conduction at each layer: compare its figures, and do not take them for true temperatures.',
  keywords: ['overheating', 'hot spots', 'powder bed', 'playback'],
  inputs: { ...simulationInputs, width: { ...width, advanced: true }, flux },
  outputs: {
    overheating: port.field({
      unit: 'K',
      help: 'How much hotter than the plate each place is, while its layer is the newest.',
    }),
    peak: port.number({ unit: 'K', help: 'The greatest of that.' }),
  },
  run: ({ material = USUAL_METAL, ...inputs }, context) =>
    simulateHeat({ ...inputs, material, part: partOf(inputs) }, inputs, hostFor(context)),
});
