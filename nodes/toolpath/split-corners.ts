import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { pathsAt } from '../../src/toolpath/moves';
import { splitAtCorners } from '../../src/toolpath/split-corners';
import { cornerAngle } from '../common-ports';

const splitTask = defineTask('split.layer', splitAtCorners);

export default defineNode({
  id: 'toolpath.split',
  title: 'Split at Corners',
  help: 'Ends strokes at their corners, for a machine that must turn with the flow off.',
  keywords: ['smoothness', 'run out', 'robot', 'valve'],
  light: true,
  inputs: {
    toolpath: port.toolpath({ help: 'Its order is kept.' }),
    angle: cornerAngle,
    runOut: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      max: 100,
      slider: [0, 5],
      help: 'How far the nozzle runs on past a corner, and from how far back it comes in again.',
    }),
  },
  outputs: { toolpath: port.toolpath({ help: 'The same beads, in more strokes.' }) },
  async run({ toolpath: { layers }, ...settings }, { map }) {
    const moves = await map(
      splitTask,
      layers.map((layer) => layer.moves),
      settings,
    );
    return { toolpath: { ...pathsAt(layers, moves), kind: 'toolpath' as const } };
  },
});
