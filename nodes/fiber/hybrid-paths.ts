import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planHybrid } from '../../src/toolpath/fibers/hybrid';
import { pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';
import { infillInputs, rasterAngle, wallWidth } from '../fiber-ports';

const hybridTask = defineTask('hybrid.layer', planHybrid);

export default defineNode({
  id: 'fiber.hybrid-paths',
  title: 'Wall and Core Paths',
  help: 'Lays what Wall and Core has analyzed: loops along the outline, and the same raster or infill in every layer.',
  keywords: ['hybrid deposition', 'raster', 'wiggle', 'honeycomb'],
  light: true,
  inputs: {
    layers: port.layers({ help: "From Slice Design, of the design's field named outline." }),
    wall: wallWidth,
    angle: rasterAngle,
    ...infillInputs,
    lineWidth,
  },
  outputs: { paths: port.paths({ help: 'The center lines.' }) },
  run: async ({ layers: { layers }, ...settings }, { map }) => ({
    paths: pathsAt(layers, await map(hybridTask, layers, settings)),
  }),
});
