import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planArcContours } from '../../src/toolpath/fill/arc-contours';
import { pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';

const contoursTask = defineTask('arc-contours.layer', planArcContours);

export default defineNode({
  id: 'toolpath.arc-contours',
  title: 'Arc Contour Fill',
  help: 'Fills layers solid, walls included, with contours of lines and true arcs. Those reach the G-code as G2 and G3.',
  keywords: ['g2', 'g3', 'concentric', 'contour parallel', 'circles'],
  light: true,
  inputs: {
    layers: port.layers({ help: 'Exact circles come from Slice Spheroids or Disc.' }),
    lineWidth,
    gaps: port.boolean({
      default: true,
      advanced: true,
      help: 'Lays short strokes in the gaps where contours meet.',
    }),
  },
  outputs: { paths: port.paths({ help: 'The contours.' }) },
  run: async ({ layers: { layers }, ...settings }, { map }) => ({
    paths: pathsAt(layers, await map(contoursTask, layers, settings)),
  }),
});
