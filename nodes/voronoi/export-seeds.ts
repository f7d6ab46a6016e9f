import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { writeThesisOnt } from '../../src/formats/thesis-ont';
import { defineNode, port } from '../../src/graph/authoring';
import { checkFileName, fileName } from '../common-ports';

export default defineNode({
  id: 'voronoi.export',
  title: 'Export Thesis File',
  help: "Writes a mesh and its seeds in the .ont form of Aşık's thesis, which holds nothing else.",
  keywords: ['ont', 'grasshopper', 'save'],
  role: 'export',
  inputs: {
    mesh: port.mesh({ help: 'The part, where the seeds lie on it.' }),
    seeds: port.points({ help: 'As given to Voronoi Infill.' }),
    offset: port.number({ unit: 'mm²', default: 0.2, min: 0, help: 'As given to Voronoi Infill.' }),
    layerHeight: port.number({ unit: 'mm', default: 0.2, min: 0.01, help: 'As given to Slice.' }),
    name: fileName('seeds.ont'),
  },
  outputs: { file: port.file({ advanced: true, help: 'The .ont file.' }) },
  run: ({ name, ...content }) => ({
    file: createFile(checkFileName(name, '.ont'), encodeText(writeThesisOnt(content))),
  }),
});
