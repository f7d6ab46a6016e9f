import { importMesh } from '../../src/formats/import-mesh';
import { rotation, transformMesh } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.import',
  title: 'Import Mesh',
  help: 'Reads an STL, OBJ, PLY or 3MF file, repairs it, and warns of what it repaired.',
  keywords: ['stl', 'obj', 'ply', '3mf', 'model', 'open', 'load'],
  inputs: {
    file: port.file({
      help: 'The format is told from the content. Only 3MF has units; others are mm.',
    }),
    up: port.choice({
      options: ['z', 'y'],
      default: 'z',
      help: 'The axis that points up in the file.',
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The repaired mesh, with Z up.' }) },
  run({ file, up }, { warn }) {
    const { mesh, warnings } = importMesh(file);
    warnings.forEach(warn);
    return { mesh: up === 'y' ? transformMesh(mesh, rotation([90, 0, 0])) : mesh };
  },
});
