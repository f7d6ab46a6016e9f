import { defineNode, port, portRow, rowValues } from '../../src/graph/authoring';
import { bundleOf } from '../../src/optimize/study';

export default defineNode({
  id: 'optimize.bundle',
  title: 'Bundle Constraints',
  help: 'Puts any number of responses on one wire. A plain list of them would make Optimize run once for each.',
  keywords: ['many constraints', 'list', 'load cases'],
  light: true,
  inputs: portRow(
    'response',
    port.response({ list: true, optional: true, help: 'A response, or a list of them.' }),
  ),
  outputs: {
    response: port.response({ help: 'For a constraint of Optimize, or for Combine Responses.' }),
  },
  run: (rows) => ({ response: bundleOf(rowValues(rows, 'response').flat()) }),
});
