import { defineNode, port, portRow } from '../../src/graph/authoring';
import { mergePaths } from '../../src/toolpath/merge';

export default defineNode({
  id: 'toolpath.merge',
  title: 'Merge',
  help: 'Puts several sets of paths together, layer by layer.',
  keywords: ['combine', 'join', 'paths'],
  light: true,
  inputs: portRow(
    'paths',
    port.paths({ optional: true, help: 'Paths with the same layer height.' }),
  ),
  outputs: { paths: port.paths({ help: 'All of them.' }) },
  run: (inputs) => ({
    paths: mergePaths(Object.values(inputs).filter((paths) => paths !== undefined)),
  }),
});
