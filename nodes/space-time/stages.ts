import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { design } from '../optimize-ports';
import { stageCount } from '../spline-ports';

export default defineNode({
  id: 'time.stages',
  title: 'Stages',
  help: 'Cuts a design at equal steps of time, into what stands after each.',
  keywords: ['intermediate structures', 'space-time', 'sequence'],
  light: true,
  inputs: {
    design,
    time: port.design({ help: 'From Time Field.' }),
    count: stageCount,
    sharpness: port.schedule({
      default: 40,
      min: 1,
      max: 1000,
      slider: [10, 130],
      help: 'Of the cuts. Best raised step by step, from 10 to about six times Count.',
    }),
  },
  outputs: { stages: port.design({ help: 'For Self-Weight and Stage Volumes.' }) },
  run({ design: density, time, ...settings }) {
    if (time.step.is !== 'time' || density.step.is === 'time')
      throw new InputError('Design must be a density, and Time must come from Time Field.');
    return { stages: mapDesign({ is: 'stages', ...settings }, density, time) };
  },
});
