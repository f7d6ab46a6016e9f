import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';
import { designsIn } from '../../src/optimize/study';
import { design, response } from '../optimize-ports';

export default defineNode({
  id: 'overhang.keep-printable',
  title: 'Keep Printable',
  help: 'Makes the optimizer carry the zones that are kept solid, which a filter would else leave in mid-air.',
  keywords: ['passive', 'fixed region', 'support', 'constraint'],
  light: true,
  inputs: {
    design: { ...design, help: 'From a Layer Filter or a Front Filter, or any map after one.' },
    limit: port.schedule({
      default: 0.01,
      min: 0,
      max: 1,
      slider: [0.005, 0.2],
      help: 'The share of the zones that may be missing.',
    }),
  },
  outputs: { response },
  run({ design: source, limit }) {
    const printable = designsIn(source).find(
      ({ step }) => step.is === 'front' || step.is === 'layer-filter',
    );
    if (!printable)
      throw new InputError(
        'The design has been through no Layer Filter or Front Filter. Put one before this.',
      );
    return {
      response: {
        kind: 'response',
        design: printable,
        measure: { is: 'shortfall' },
        limit,
      } as const,
    };
  },
});
