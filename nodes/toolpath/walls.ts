import { layersAt } from '../../src/geometry/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { pathsAt } from '../../src/toolpath/moves';
import { describeThinFeatures, planWalls } from '../../src/toolpath/walls';
import { lineWidth } from '../common-ports';

const wallsTask = defineTask('walls.layer', planWalls);

export default defineNode({
  id: 'toolpath.walls',
  title: 'Walls',
  help: 'Lays loops along the outlines of each layer, from the outside in, as many as fit.',
  keywords: ['perimeters', 'shells', 'outline', 'contour'],
  light: true,
  inputs: {
    layers: port.layers({ help: "The part's sections." }),
    count: port.integer({ default: 2, min: 0, max: 1000, slider: [1, 8], help: 'How many walls.' }),
    lineWidth,
  },
  outputs: {
    paths: port.paths({ help: 'The center lines of the walls.' }),
    inside: port.layers({ help: 'What the walls leave for skins and infill.' }),
  },
  async run({ layers: { layers }, ...settings }, { map, warn }) {
    const walls = await map(wallsTask, layers, settings);
    warn(describeThinFeatures(layers, walls, settings.lineWidth));

    const moves = walls.map((layer) => layer.moves);
    const insides = walls.map((layer) => layer.inside);
    return { paths: pathsAt(layers, moves), inside: layersAt(layers, insides) };
  },
});
