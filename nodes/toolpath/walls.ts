import { layersAt, withRegionBelow } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { pathsAt } from '../../src/toolpath/moves';
import { describeThinFeatures, lostVolume, planWalls } from '../../src/toolpath/walls/walls';
import { lineWidth } from '../common-ports';

const wallsTask = defineTask('walls.layer', planWalls);

export default defineNode({
  id: 'toolpath.walls',
  title: 'Walls',
  help: 'Lays loops along the outlines of each layer, from the outside in, as many as fit.',
  keywords: ['perimeters', 'shells', 'outline', 'contour', 'thin walls', 'gap fill'],
  light: true,
  inputs: {
    layers: port.layers({ help: "The part's sections." }),
    count: port.integer({ default: 2, min: 0, max: 1000, slider: [1, 8], help: 'How many walls.' }),
    lineWidth,
    variable: port.boolean({
      label: 'Variable Width',
      default: true,
      advanced: true,
      help: 'Narrows and widens beads to fill gaps, and prints thin walls as single beads.',
    }),
    corners: port.choice({
      options: ['sharp', 'round'],
      default: 'sharp',
      advanced: true,
      help: 'How a wall goes around an inside corner. Round keeps an even distance from it.',
    }),
  },
  outputs: {
    paths: port.paths({ help: 'The center lines of the walls.' }),
    inside: port.layers({ help: 'What the walls leave for skins and infill.' }),
    lost: port.number({ unit: 'mm³', advanced: true, help: 'What is too thin to print.' }),
  },
  async run({ layers: stack, ...settings }, { map, warn }) {
    const { layers } = stack;
    const walls = await map(wallsTask, withRegionBelow(stack), settings);
    warn(describeThinFeatures(layers, walls, settings.lineWidth));

    const moves = walls.map((layer) => layer.moves);
    const insides = walls.map((layer) => layer.inside);
    return {
      paths: pathsAt(layers, moves),
      inside: layersAt(layers, insides),
      lost: lostVolume(layers, walls),
    };
  },
});
