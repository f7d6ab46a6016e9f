import { defineNode } from '../../src/graph/authoring';
import { withStepWidth } from '../../src/optimize/study';
import { flux, penaltyInputs, stepWidth, width } from '../distortion-ports';
import { response } from '../optimize-ports';

export default defineNode({
  id: 'distortion.overheating',
  title: 'Overheating',
  help: 'How hot the undersides of each new layer get, squared and summed. It draws material in to carry their heat to the plate.',
  keywords: ['build heat', 'drips', 'thermal', 'powder bed'],
  light: true,
  inputs: { ...penaltyInputs, width, flux, stepWidth },
  outputs: { response },
  run: ({ design, stepWidth: step, ...rules }) => ({
    response: {
      kind: 'response',
      design,
      measure: { is: 'overheating', law: 'simp', outline: withStepWidth(design, step), ...rules },
    } as const,
  }),
});
