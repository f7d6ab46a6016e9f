import { PATCH_SHAPES, patchOf } from '../../src/geometry/nurbs/shapes';
import { defineNode, port } from '../../src/graph/authoring';
import { refinedDomain, refineInputs, splineOutputs } from '../spline-ports';

export default defineNode({
  id: 'spline.domain',
  title: 'Spline Domain',
  help: 'A domain that is one NURBS patch, with an exact outline and smooth fields.',
  keywords: ['nurbs', 'isogeometric', 'iga', 'refine', 'knots', 'annulus'],
  inputs: {
    shape: port.choice({
      options: PATCH_SHAPES,
      default: 'rectangle',
      help: 'All but the box are plates in X and Y.',
    }),
    size: port.vector({
      unit: 'mm',
      default: [120, 60, 5],
      min: 0.001,
      help: 'Of the box around it, which begins at the origin.',
    }),
    inner: port.number({
      default: 0.5,
      min: 0.01,
      max: 0.99,
      advanced: true,
      help: 'The share of the size that the hole of an annulus has, or the arms of an L.',
    }),
    ...refineInputs,
  },
  outputs: splineOutputs,
  run: ({ shape, size, inner, ...refinement }) =>
    refinedDomain(patchOf(shape, size.xyz, inner), refinement),
});
