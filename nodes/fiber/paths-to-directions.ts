import { defineNode, port } from '../../src/graph/authoring';
import { directionsOfPaths } from '../../src/toolpath/fibers/path-directions';
import { problem } from '../mechanics-ports';

export default defineNode({
  id: 'fiber.from-paths',
  title: 'Paths to Directions',
  help: 'The way that beads run in each cell of a problem, to analyze a part as it will be printed.',
  keywords: ['re-analysis', 'as printed', 'orientation'],
  inputs: { paths: port.paths({ help: 'In the place where the problem is.' }), problem },
  outputs: { direction: port.direction({ help: 'For Analyze.' }) },
  run: ({ paths, problem: { grid, inside } }) => ({
    direction: directionsOfPaths(paths.layers, grid, inside),
  }),
});
