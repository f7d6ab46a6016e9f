import { layersAt } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { describeLeftOut, planVaseBase, vaseWall, windSpiral } from '../../src/toolpath/spiral';
import { lineWidth } from '../common-ports';

const wallTask = defineTask('spiral.wall', vaseWall);

export default defineNode({
  id: 'toolpath.spiral',
  title: 'Spiral Vase',
  help: "Prints a solid's outside as one wall that climbs with no seam, on a solid base.",
  keywords: ['vase mode', 'spiralize', 'single wall'],
  inputs: {
    layers: port.layers({ help: "The solid's sections. Above the base, each must be one island." }),
    base: port.integer({
      default: 4,
      min: 1,
      max: 1000,
      slider: [1, 10],
      help: 'How many solid layers.',
    }),
    lineWidth,
  },
  outputs: { toolpath: port.toolpath({ help: 'Every move, in order.' }) },
  async run({ layers: { layers }, base, lineWidth: width }, { map, warn }) {
    const above = layers.slice(base);
    const regions = above.map(({ region }) => region);
    const walls = layersAt(above, await map(wallTask, regions, width)).layers;
    warn(describeLeftOut(above, walls));
    const spiral = windSpiral(planVaseBase(layers.slice(0, base), width), walls, width);
    return { toolpath: { kind: 'toolpath' as const, layers: spiral } };
  },
});
