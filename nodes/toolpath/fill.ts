import { defineNode, port } from '../../src/graph/authoring';
import { numberLayers, PATTERNS, type PatternName } from '../../src/toolpath/fill/fill';
import { pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';
import { fillTask } from '../common-tasks';

const degrees = { unit: '°', slider: [0, 180], advanced: true } as const;

export default defineNode({
  id: 'toolpath.fill',
  title: 'Fill',
  help: 'Fills each layer with a pattern, at an even density or one that a field grades.',
  keywords: ['infill', 'line fill', 'rectilinear', 'zigzag', 'hatch', ...Object.keys(PATTERNS)],
  light: true,
  inputs: {
    layers: port.layers({ help: 'The areas to fill. The beads stay inside them.' }),
    density: port.field({
      unit: '%',
      default: 20,
      min: 0,
      max: 100,
      slider: [0, 100],
      help: 'How much of the area the beads cover. At 100 they count as solid fill.',
    }),
    pattern: port.choice({
      options: Object.keys(PATTERNS) as PatternName[],
      default: 'lines',
      help: 'Solid fill is lines, unless this is concentric.',
    }),
    lineWidth,
    angle: port.number({ ...degrees, default: 45, help: 'From the X axis, on the first layer.' }),
    turn: port.number({
      ...degrees,
      default: 90,
      help: 'What each layer adds to the angle of lines.',
    }),
    joined: port.boolean({
      default: true,
      advanced: true,
      help: 'Joins straight lines along the boundary into zigzags. Off leaves each on its own.',
    }),
  },
  outputs: { paths: port.paths({ help: 'The center lines of the fill.' }) },
  run: async ({ layers, ...settings }, { map }) => ({
    paths: pathsAt(layers.layers, await map(fillTask, numberLayers(layers), settings)),
  }),
});
