import { readVtk } from '../../src/formats/vtk';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { derivedDirection } from '../optimize-ports';

export default defineNode({
  id: 'field.import',
  title: 'Import VTK',
  help: 'Reads a number for each cell of a grid, from legacy ASCII VTK structured points.',
  keywords: ['density', 'design', 'paraview', 'open'],
  inputs: { file: port.file({ takes: 'grid', help: 'Its first array of cell scalars is read.' }) },
  outputs: { field: port.field({ help: 'Linear between the centers of the cells.' }) },
  derived: derivedDirection('field'),
  run({ file }) {
    const { table: _, ...cells } = readVtk(file);
    return { field: createField({ is: 'grid', ...cells }) };
  },
});
