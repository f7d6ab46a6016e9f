import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'input.port',
  title: 'Cluster Input',
  help: 'Inside a cluster, an input of any type. It takes after the first input that it feeds.',
  keywords: ['inlet', 'port', 'parameter'],
  role: 'parameter',
  light: true,
  inputs: {
    name: interfaceName,
    value: port.any({
      list: 'tree',
      optional: true,
      help: 'What it gives while the cluster has nothing for it.',
    }),
  },
  outputs: { value: port.any({ list: 'tree', help: 'What the cluster was given.' }) },
  // With nothing given, what it feeds takes its own value, and this node only shows an empty list.
  run: ({ value = [] }) => ({ value }),
});
