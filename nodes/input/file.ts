import { defineNode, port } from '../../src/graph/authoring';
import { interfaceName } from '../common-ports';

export default defineNode({
  id: 'input.file',
  title: 'File',
  help: 'A named file. One that is dropped on the editor is embedded in the graph.',
  keywords: ['model', 'path', 'open', 'parameter'],
  role: 'parameter',
  light: true,
  inputs: {
    name: interfaceName,
    value: port.file({ help: "A path inside the graph's folder, sample:NAME or embedded:NAME." }),
  },
  outputs: { value: port.file({ help: "The file's name and content." }) },
  run: ({ value }) => ({ value }),
});
