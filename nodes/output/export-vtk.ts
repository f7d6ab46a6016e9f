import { createFile, stemOf } from '../../src/formats/file';
import { writeVtk } from '../../src/formats/vtk';
import { defineNode, port } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';
import { checkFileName, fileName } from '../common-ports';

export default defineNode({
  id: 'output.vtk',
  title: 'Export VTK',
  help: 'Writes a density or a result of Analyze as legacy ASCII VTK structured points, which ParaView opens.',
  keywords: ['grid', 'design', 'paraview', 'save', 'download'],
  role: 'export',
  inputs: {
    field: port.field({ help: 'From Optimize or Analyze.' }),
    name: fileName('design.vtk'),
    all: port.boolean({
      default: false,
      advanced: true,
      help: "Adds a design's other fields, which Design Field lists.",
    }),
  },
  outputs: { file: port.file({ advanced: true, help: 'The VTK file.' }) },
  run: ({ field, name, all }) => ({
    file: createFile(
      checkFileName(name, '.vtk'),
      writeVtk({ ...gridValuesOf(field, 'Field'), ...(!all && { others: [] }) }, stemOf(name)),
    ),
  }),
});
