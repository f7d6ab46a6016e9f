import { defineNode, port, portRow, rowValues } from '../../src/graph/authoring';
import { poseProblem } from '../../src/mechanics/problem';
import { material, USUAL_MATERIAL } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.problem',
  title: 'Problem',
  help: 'Puts supports, loads and zones on a domain, and checks that they have one solution.',
  keywords: ['load case', 'boundary conditions', 'fea', 'study'],
  inputs: {
    domain: port.domain({ help: 'From Voxelize or Box Domain.' }),
    material,
    ...portRow(
      'condition',
      port.condition({
        list: true,
        optional: true,
        help: 'A support, a load or a zone, or a list of them.',
      }),
    ),
  },
  outputs: { problem: port.problem({ help: 'For Analyze or Optimize.' }) },
  run: ({ domain, material: given = USUAL_MATERIAL, ...rows }, { warn }) => ({
    problem: poseProblem(domain, given, rowValues(rows, 'condition').flat(), warn),
  }),
});
