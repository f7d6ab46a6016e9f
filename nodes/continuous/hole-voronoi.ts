import { atHeight, linesFrom } from '../../src/geometry/curves';
import { boundaryVoronoi } from '../../src/geometry/plane/boundary-voronoi';
import { divideRegion } from '../../src/geometry/plane/track';
import { defineNode, port } from '../../src/graph/authoring';
import { checkPathSize } from '../../src/toolpath/continuous/plan';
import { lineWidth } from '../common-ports';

export default defineNode({
  id: 'continuous.voronoi',
  title: 'Hole Voronoi',
  help: 'The lines that are as far from one hole of a region as from the next, or from its outline.',
  keywords: ['generalized voronoi diagram', 'medial axis', 'skeleton', 'discs', 'center line'],
  inputs: {
    region: port.region({ help: 'With holes of any shape.' }),
    lineWidth: { ...lineWidth, help: 'The outlines are sampled half this apart.' },
    sides: port.boolean({
      default: false,
      help: 'Adds the lines between two sides of one outline: all of the places where contours meet.',
    }),
  },
  outputs: { edges: port.curves({ help: 'The edges of the diagram, in short pieces.' }) },
  run({ region, lineWidth: width, sides }) {
    checkPathSize(region, width);
    const edges = boundaryVoronoi(divideRegion(region, width / 2), sides);
    return {
      edges: linesFrom(
        atHeight(
          edges.flatMap(({ ends }) => ends),
          0,
        ),
      ),
    };
  },
});
