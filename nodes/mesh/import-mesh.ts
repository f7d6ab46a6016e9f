import { importModel } from '../../src/formats/import-mesh';
import { rotation, transformMesh } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.import',
  title: 'Import Mesh',
  help: 'Reads an STL, OBJ, PLY, 3MF or STEP file, repairs it, and warns of what it repaired.',
  keywords: ['stl', 'obj', 'ply', '3mf', 'step', 'model', 'open', 'load'],
  brief: true,
  inputs: {
    file: port.file({
      takes: 'model',
      help: 'The format is told from the content. 3MF and STEP have units; others are mm.',
    }),
    up: port.choice({
      options: ['z', 'y'],
      default: 'z',
      help: 'The axis that points up in the file.',
    }),
    tolerance: port.number({
      unit: 'mm',
      optional: true,
      advanced: true,
      min: 1e-9,
      max: 10,
      help: "Corners of open edges that are closer than this are one. If empty, 1/10,000 of the mesh's diagonal.",
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The repaired mesh, with Z up.' }) },
  async run({ file, up, tolerance }, { warn }) {
    const { mesh, warnings } = await importModel(file, tolerance);
    warnings.forEach(warn);
    return { mesh: up === 'y' ? transformMesh(mesh, rotation([90, 0, 0])) : mesh };
  },
});
