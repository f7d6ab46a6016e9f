import { defineNode } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { design, mappedDesign, sharpness } from '../optimize-ports';

export default defineNode({
  id: 'optimize.volume-projection',
  title: 'Volume-Keeping Projection',
  help: 'Pushes a filtered design toward solid and void, at the threshold that leaves its volume as it is. A step in sharpness then jolts it less.',
  keywords: ['heaviside', 'volume preserving', 'sharpen', 'beta'],
  light: true,
  inputs: { design, sharpness },
  outputs: { design: mappedDesign },
  run: ({ design: source, ...settings }) => ({
    design: mapDesign({ is: 'volume-projection', ...settings }, source),
  }),
});
