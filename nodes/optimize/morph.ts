import { defineNode, port } from '../../src/graph/authoring';
import { morph, MORPHS } from '../../src/optimize/maps/morph';
import { design, mappedDesign, radius, sharpness } from '../optimize-ports';

export default defineNode({
  id: 'optimize.morph',
  title: 'Dilate, Erode, Open, Close',
  help: 'Thickens or thins a design by a radius. To open it takes out members thinner than twice that, and to close it fills such gaps.',
  keywords: ['morphology', 'length scale', 'minimum feature size', 'fillet'],
  light: true,
  inputs: {
    design,
    operation: port.choice({
      options: MORPHS,
      default: 'open',
      help: 'Open is erode and then dilate, and close is the reverse.',
    }),
    radius,
    sharpness,
    padded: port.boolean({
      default: false,
      advanced: true,
      help: 'Takes all outside the domain for void. Without it, a member along the edge may be half as thick.',
    }),
  },
  outputs: { design: mappedDesign },
  run: ({ design: source, ...settings }) => ({ design: morph(source, settings) }),
});
