import { defineNode } from '../../src/graph/authoring';
import { withStepWidth } from '../../src/optimize/study';
import { stepWidth, width } from '../distortion-ports';
import { complianceInputs, design, response } from '../optimize-ports';
import { build, overhang } from '../overhang-ports';

export default defineNode({
  id: 'distortion.overhang',
  title: 'Overhang Penalty',
  help: 'How much of a blurred design leans too far. Alone it makes drips that hang in mid-air, which Overheating removes.',
  keywords: ['helmholtz', 'self-support', 'level set', 'powder bed'],
  light: true,
  inputs: { design, build, overhang, width, stepWidth, limit: complianceInputs.limit },
  outputs: { response },
  run: ({ design: source, stepWidth: step, limit, ...rules }) => ({
    response: {
      kind: 'response',
      design: withStepWidth(source, step),
      limit,
      measure: { is: 'overhang penalty', ...rules },
    } as const,
  }),
});
