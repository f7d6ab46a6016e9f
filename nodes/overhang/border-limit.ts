import { defineNode, port } from '../../src/graph/authoring';
import { placeInputs, placeOf } from '../mechanics-ports';
import { design, response } from '../optimize-ports';
import {
  directedInputs,
  directionOf,
  easedResponse,
  easingInputs,
  ORIENTATION_PATENT,
} from '../orient-ports';
import { overhang } from '../overhang-ports';

export default defineNode({
  id: 'overhang.border',
  title: 'Border Overhang Limit',
  help: `The shadow of the solid that overhangs on the domain's own border. A face that lies on the plate counts too, unless its box leaves that out. ${ORIENTATION_PATENT}`,
  keywords: ['external supports', 'outside', 'cut-out', 'constraint'],
  light: true,
  inputs: {
    design,
    limit: port.number({ default: 1, help: 'A length in a plate, and an area in a solid.' }),
    overhang,
    ...directedInputs,
    border: port.choice({
      options: ['all', 'in the box', 'outside the box'],
      default: 'all',
      help: 'Which part of the border counts.',
    }),
    at: { ...placeInputs.at, advanced: true },
    size: { ...placeInputs.size, advanced: true },
    within: placeInputs.within,
    ...easingInputs,
  },
  outputs: { response },
  run({ design: source, direction, border, at, size, within, limit, after, over, ...rule }) {
    const choice = {
      isExcluded: border === 'outside the box',
      ...(border !== 'all' && { place: placeOf({ at, size, within }) }),
    };
    return easedResponse(
      source,
      { is: 'border overhang', direction: directionOf(direction), ...rule, ...choice },
      { limit, after, over },
    );
  },
});
