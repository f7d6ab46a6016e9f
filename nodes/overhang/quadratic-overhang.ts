import { defineNode, port } from '../../src/graph/authoring';
import { createSchedule } from '../../src/optimize/schedule';
import { design, response } from '../optimize-ports';
import { candidatesOf, choosingInputs, price } from '../overhang-ports';

export default defineNode({
  id: 'overhang.quadratic',
  title: 'Quadratic Overhang',
  help: 'A constraint that takes away unsupported cells. It comes into force once the design has a shape, and at the end makes that all solid and void.',
  keywords: ['self-supporting', 'convolution', 'printable', 'support-free', 'binary'],
  light: true,
  inputs: {
    design,
    ...choosingInputs,
    mirrored: port.boolean({
      default: false,
      advanced: true,
      help: 'It must print from the opposite side too, as half of a symmetric part does.',
    }),
    layers: port.integer({
      optional: true,
      min: 1,
      max: 12,
      advanced: true,
      help: 'How far down a cell looks for support. More follow an angle more closely, and may reach across a gap. If empty, as few as come within 5°.',
    }),
    threshold: port.number({
      default: 0.3,
      min: 0,
      max: 0.99,
      advanced: true,
      help: 'A cell is unsupported if the densities under it add up to no more.',
    }),
    limit: port.number({
      default: 1e-3,
      min: 1e-9,
      advanced: true,
      help: 'For the sum of the squared densities of those cells, in the end.',
    }),
    price: price(30),
    rate: port.number({
      default: 0.9,
      min: 0.1,
      max: 0.999,
      advanced: true,
      help: 'What the limit is multiplied by in each iteration, on its way there.',
    }),
  },
  outputs: { response },
  run({ design: source, build, among, mirrored, limit, ...settings }) {
    const measure = {
      is: 'quadratic',
      candidates: candidatesOf(build, among),
      isMirrored: mirrored,
      ...settings,
    } as const;
    return {
      response: {
        kind: 'response',
        design: source,
        measure,
        limit: createSchedule([limit]),
      } as const,
    };
  },
});
