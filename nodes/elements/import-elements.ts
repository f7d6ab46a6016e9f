import { importElements } from '../../src/formats/elements/import';
import { defineNode, port } from '../../src/graph/authoring';
import { derivedSkin, elementsOutput } from '../element-ports';

export default defineNode({
  id: 'elements.import',
  title: 'Import Elements',
  help: 'Reads hexahedra, tetrahedra, pyramids and wedges from an Abaqus .inp file, a VTK unstructured grid, or two tables.',
  keywords: ['abaqus', 'inp', 'calculix', 'volume mesh', 'finite elements', 'vtk'],
  inputs: {
    file: port.file({
      takes: 'elements',
      help: "In mm. In a table, each line is an element's number and then those of its nodes.",
    }),
    nodes: port.file({
      optional: true,
      advanced: true,
      takes: 'elements',
      help: "For a table of elements: each line is a node's number, and its X, Y and Z.",
    }),
  },
  outputs: { elements: elementsOutput },
  derived: derivedSkin,
  run: ({ file, nodes }) => ({ elements: importElements(file, nodes) }),
});
