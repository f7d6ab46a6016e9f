import { defineNode, port } from '../../src/graph/authoring';
import { design, response } from '../optimize-ports';
import {
  directedInputs,
  directionOf,
  easedResponse,
  easingInputs,
  padded,
  UNDERCUT_PATENT,
} from '../orient-ports';

export default defineNode({
  id: 'overhang.undercut',
  title: 'Undercut Limit',
  help: `The shadow of the surface that looks down: a length in a plate, and an area in a solid. Gray ramps can hide from it, so limit Grayness too. ${UNDERCUT_PATENT}`,
  keywords: ['projected undercut perimeter', 'pup', 'overhang limit', 'constraint'],
  light: true,
  inputs: {
    design,
    limit: port.number({
      optional: true,
      help: 'If empty, and there is an Overhang, it falls until under 5% of that surface is too flat.',
    }),
    overhang: port.number({
      unit: '°',
      optional: true,
      min: 0,
      max: 85,
      slider: [15, 75],
      help: 'If set, only what leans by more counts.',
    }),
    ...directedInputs,
    padded,
    ...easingInputs,
  },
  outputs: { response },
  run: ({ design: source, direction, overhang, sharpness, reference, ...inputs }) =>
    easedResponse(
      source,
      {
        is: 'undercut',
        direction: directionOf(direction),
        isPadded: inputs.padded,
        overhang,
        sharpness,
        reference,
      },
      inputs,
    ),
});
