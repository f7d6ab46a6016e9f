import { defineNode, port } from '../../src/graph/authoring';
import { createSchedule } from '../../src/optimize/schedule';
import { length } from '../common-ports';

export default defineNode({
  id: 'anisotropy.thickness',
  title: 'Greatest Thickness',
  help: 'Keeps members thin, which turns a solid into a network of bars. It limits a mean over the thickest places, so joints may pass it.',
  keywords: ['maximum thickness', 'porous', 'free-form infill', 'constraint'],
  light: true,
  inputs: {
    design: port.design({ help: 'From Print Model.' }),
    thickness: { ...length(4, 'At least three cells.'), slider: [1, 20] },
  },
  outputs: { response: port.response({ help: 'A constraint for Optimize.' }) },
  run: ({ design, thickness }) => ({
    response: {
      kind: 'response',
      design,
      limit: createSchedule([thickness]),
      measure: { is: 'thickness', thickness },
    } as const,
  }),
});
