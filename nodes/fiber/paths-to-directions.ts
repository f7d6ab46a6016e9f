import { defineNode, port } from '../../src/graph/authoring';
import { directionsOfPaths } from '../../src/toolpath/fibers/path-directions';
import { problem } from '../mechanics-ports';

export default defineNode({
  id: 'fiber.from-paths',
  title: 'Paths to Directions',
  help: 'The way that beads run in each cell of a problem, to analyze a part as it will be printed.',
  keywords: ['re-analysis', 'as printed', 'orientation'],
  inputs: { paths: port.beads({ help: 'In the place where the problem is.' }), problem },
  outputs: {
    direction: port.direction({ help: 'For Analyze.' }),
    density: port.field({ help: 'The share of each cell that beads fill.' }),
  },
  run({ paths, problem: { grid, inside } }) {
    const { direction, filled } = directionsOfPaths(paths.layers, grid, inside);
    return { direction, density: filled };
  },
});
