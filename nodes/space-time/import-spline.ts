import { readNurbs } from '../../src/formats/nurbs';
import { defineNode, port } from '../../src/graph/authoring';
import { length } from '../common-ports';
import { refinedDomain, refineInputs, splineOutputs } from '../spline-ports';

export default defineNode({
  id: 'spline.import',
  title: 'Import Spline Domain',
  help: 'Reads a flat or a solid NURBS patch from its control points, weights and knots.',
  keywords: ['nurbs', 'geopdes', 'control net', 'isogeometric'],
  inputs: {
    file: port.file({ takes: 'spline', help: 'One patch in the text format of GeoPDEs, in mm.' }),
    thickness: { ...length(4, 'Of a plate.'), advanced: true },
    ...refineInputs,
    elements: { ...refineInputs.elements, default: [16, 8, 8] },
  },
  outputs: splineOutputs,
  run: ({ file, thickness, ...refinement }) =>
    refinedDomain(readNurbs(file, thickness), refinement),
});
