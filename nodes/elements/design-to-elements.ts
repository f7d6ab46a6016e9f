import { elementsOfDensity } from '../../src/geometry/elements/elements';
import { defineNode } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';
import { derivedSkin, elementsOutput } from '../element-ports';
import { threshold } from '../optimize-ports';
import { density } from '../overhang-ports';

export default defineNode({
  id: 'elements.from-design',
  title: 'Design to Elements',
  help: 'Makes a hexahedron of each solid cell of a design, with no smoothing: what was analyzed is what is printed.',
  keywords: ['element mesh', 'voxels', 'threshold'],
  inputs: { density, threshold },
  outputs: { elements: elementsOutput },
  derived: derivedSkin,
  run: (inputs) => ({
    elements: elementsOfDensity(gridValuesOf(inputs.density, 'Density'), inputs.threshold),
  }),
});
