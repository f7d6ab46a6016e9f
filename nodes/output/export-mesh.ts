import { MESH_FORMATS, writeMesh } from '../../src/formats/export-mesh';
import { createFile, stemOf } from '../../src/formats/file';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName, title } from '../common-ports';

export default defineNode({
  id: 'output.mesh',
  title: 'Export Mesh',
  help: 'Writes a mesh as STL, 3MF, OBJ or PLY, in millimeters with Z up.',
  keywords: [...MESH_FORMATS, 'save', 'download'],
  role: 'export',
  brief: true,
  inputs: {
    mesh: port.mesh({ help: 'What to write.' }),
    format: port.choice({
      options: ['auto', ...MESH_FORMATS],
      default: 'auto',
      help: "Auto goes by the name's ending, and is STL without one.",
    }),
    name: fileName('part.stl'),
    title,
  },
  outputs: { file: port.file({ advanced: true, help: 'The file.' }) },
  run({ mesh, format: wanted, name, title: given }) {
    const named = MESH_FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));
    const format = wanted === 'auto' ? (named ?? 'stl') : wanted;
    const checked = checkFileName(named && named !== format ? stemOf(name) : name, `.${format}`);
    return { file: createFile(checked, writeMesh(mesh, format, given || stemOf(checked))) };
  },
});
