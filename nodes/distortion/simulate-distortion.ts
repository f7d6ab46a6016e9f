import { defineNode, port } from '../../src/graph/authoring';
import { simulateShrinkage } from '../../src/mechanics/build/simulate';
import { partOf, shrinkage, simulationInputs, USUAL_METAL } from '../distortion-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'distortion.simulate',
  title: 'Simulate Distortion',
  help: 'Builds a part on a plate layer by layer, each of which shrinks. It is elastic only, so its stresses may pass what the metal bears.',
  keywords: ['inherent strain', 'warping', 'residual stress', 'powder bed', 'playback'],
  inputs: { ...simulationInputs, shrinkage },
  outputs: {
    distortion: port.field({
      unit: 'mm',
      help: 'How far each place has moved since it was laid. The view can play the build.',
    }),
    peakMove: port.number({ unit: 'mm', help: 'The greatest of that.' }),
    stress: port.field({
      unit: 'MPa',
      advanced: true,
      help: "Von Mises's, while it is still on the plate.",
    }),
    peakStress: port.number({ unit: 'MPa', advanced: true, help: 'The greatest of that.' }),
  },
  run: ({ material = USUAL_METAL, ...inputs }, context) =>
    simulateShrinkage(
      { ...inputs, material, part: partOf(inputs) },
      inputs.shrinkage,
      hostFor(context),
    ),
});
