import { polylinesOf } from '../../src/geometry/curves';
import { loftCurves } from '../../src/geometry/mesh/sweeps';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'solid.loft',
  title: 'Loft',
  help: 'Stretches a solid through closed curves, in their order and from start to start.',
  keywords: ['skin', 'blend', 'sections', 'vase'],
  inputs: { curves: port.curves({ list: true, help: 'At least two closed curves.' }) },
  outputs: { mesh: port.mesh({ help: 'The solid, capped at both ends.' }) },
  run: ({ curves }) => ({ mesh: loftCurves(curves.flatMap(polylinesOf)) }),
});
