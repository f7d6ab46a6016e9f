import { createFile } from '../../src/formats/file';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName } from '../common-ports';

export default defineNode({
  id: 'output.ont',
  title: 'Export Graph',
  help: 'Writes this graph, with its settings and models, as a compact .ont file.',
  keywords: ['ont', 'recipe', 'share', 'pack'],
  role: 'export',
  light: true,
  inputs: { name: { ...fileName('part.ont'), advanced: false } },
  outputs: { file: port.file({ advanced: true, help: 'Filled in when it is written.' }) },
  run: ({ name }) => ({
    file: {
      ...createFile(checkFileName(name, '.ont'), new Uint8Array(0)),
      recipe: 'whole' as const,
    },
  }),
});
