import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { randomSeed } from '../common-ports';
import { placeInputs, placeOf } from '../mechanics-ports';
import { blockName } from '../optimize-ports';

export default defineNode({
  id: 'time.field',
  title: 'Time Field',
  help: 'Makes the order of printing a thing to optimize: a time from 0 to 1 for each place, which grows away from the plate.',
  keywords: ['space-time', 'sequence', 'curved layers', 'multi-axis', 'conductivity'],
  light: true,
  inputs: {
    ...placeInputs,
    at: {
      ...placeInputs.at,
      help: 'The middle of the box that holds the plate, where the print begins.',
    },
    size: { ...placeInputs.size, default: [1000, 0, 1000] },
    start: port.choice({
      options: ['flat', 'random'],
      default: 'flat',
      help: 'The layers to begin with.',
    }),
    density: port.design({
      optional: true,
      advanced: true,
      help: 'If wired, time passes only through material.',
    }),
    drain: port.number({
      default: 1,
      min: 1e-3,
      max: 100,
      advanced: true,
      help: 'How fast the heat that stands for time drains away. The paper has 0.01.',
    }),
    move: port.number({
      default: 0.05,
      min: 0,
      max: 1,
      advanced: true,
      help: 'The most that a conductivity changes in an iteration. At 0 the order is fixed.',
    }),
    seed: randomSeed,
    name: blockName('time'),
  },
  outputs: { time: port.design({ help: 'For Stages and Even Layers.' }) },
  run({ at, size, within, density, drain, ...settings }) {
    const plate = placeOf({ at, size, within });
    const conductivities = mapDesign({ is: 'conductivities', plate, drain, ...settings });
    return {
      time: mapDesign({ is: 'time', plate, drain }, conductivities, ...(density ? [density] : [])),
    };
  },
});
