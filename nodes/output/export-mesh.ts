import { createFile } from '../../src/formats/file';
import { writeStl } from '../../src/formats/stl';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName } from '../common-ports';

export default defineNode({
  id: 'output.mesh',
  title: 'Export Mesh',
  help: 'Writes a mesh as a binary STL file, in millimeters.',
  keywords: ['stl', 'save', 'download'],
  role: 'export',
  inputs: { mesh: port.mesh({ help: 'What to write.' }), name: fileName('part.stl') },
  outputs: { file: port.file({ advanced: true, help: 'The STL file.' }) },
  run: ({ mesh, name }) => ({ file: createFile(checkFileName(name, '.stl'), writeStl(mesh)) }),
});
