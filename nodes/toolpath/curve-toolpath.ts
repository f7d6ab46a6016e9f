import { joinCurves } from '../../src/geometry/curves';
import { defineNode, port } from '../../src/graph/authoring';
import { followCurves } from '../../src/toolpath/curve-path';
import { layerHeight, lineWidth } from '../common-ports';

export default defineNode({
  id: 'toolpath.curves',
  title: 'Curve Toolpath',
  help: 'Prints along curves, planar or not, in their order. It does not check that the nozzle clears the print.',
  keywords: ['non-planar', 'spiral', 'freeform', 'draw'],
  inputs: {
    curves: port.curves({
      list: true,
      help: 'The undersides of the beads, in the coordinates of the bed.',
    }),
    layerHeight: { ...layerHeight, help: 'The height of the bead.' },
    lineWidth,
  },
  outputs: {
    toolpath: port.toolpath({ help: 'The moves, with travel over the top between curves.' }),
  },
  run: ({ curves, layerHeight: height, lineWidth: width }) => ({
    toolpath: followCurves(joinCurves(curves), width, height),
  }),
});
