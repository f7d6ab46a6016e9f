import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { planLineFill } from '../../src/toolpath/line-fill';
import { pathsAt } from '../../src/toolpath/moves';
import { lineWidth } from '../common-ports';

const fillTask = defineTask('line-fill.layer', planLineFill);
const degrees = { unit: '°', slider: [0, 180], advanced: true } as const;

export default defineNode({
  id: 'fill.lines',
  title: 'Line Fill',
  help: 'Fills each layer with parallel lines, joined along its boundary into zigzags.',
  keywords: ['infill', 'rectilinear', 'zigzag', 'hatch', 'raster'],
  light: true,
  inputs: {
    layers: port.layers({ help: 'The areas to fill. The beads stay inside them.' }),
    density: port.number({
      unit: '%',
      default: 20,
      min: 0,
      max: 100,
      slider: [0, 100],
      help: 'How much of the area the lines cover. At 100 they count as solid fill.',
    }),
    lineWidth,
    angle: port.number({ ...degrees, default: 45, help: 'From the X axis, on the first layer.' }),
    turn: port.number({ ...degrees, default: 90, help: 'What each layer adds to the angle.' }),
    joined: port.boolean({
      default: true,
      advanced: true,
      help: 'Off leaves each line on its own.',
    }),
  },
  outputs: { paths: port.paths({ help: 'The center lines of the fill.' }) },
  async run({ layers: { layers }, density, ...settings }, { map }) {
    const moves = await map(fillTask, layers, { ...settings, density: density / 100 });
    return { paths: pathsAt(layers, moves) };
  },
});
