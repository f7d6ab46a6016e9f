import { defineNode, port } from '../../src/graph/authoring';
import { controlledSchedule, scheduleChart } from '../../src/optimize/schedule';

const gain = { min: 0, max: 2, slider: [0, 0.5] } as const;

export default defineNode({
  id: 'optimize.pid',
  title: 'PID Schedule',
  help: 'A volume that falls from full to its target at a pace that a PID controller sets. It may overshoot.',
  keywords: ['beso', 'evolution rate', 'controller', 'volume'],
  light: true,
  inputs: {
    target: port.number({
      default: 0.5,
      min: 0.01,
      max: 1,
      slider: [0.1, 0.9],
      help: 'The volume to end at.',
    }),
    proportional: port.number({
      ...gain,
      default: 0.125,
      help: 'The share of the excess that each iteration takes out.',
    }),
    integral: port.number({
      ...gain,
      default: 0.002,
      slider: [0, 0.05],
      help: 'Hurries the last stretch.',
    }),
    derivative: port.number({ ...gain, default: 0.35, help: 'Slows a quick fall.' }),
    resets: port.boolean({
      default: true,
      advanced: true,
      help: 'Starts the integral again each time that the target is crossed, so that it settles sooner.',
    }),
  },
  outputs: {
    schedule: port.schedule({ help: 'For the Limit of Volume.' }),
    chart: port.chart({ advanced: true, help: 'Its value in each iteration.' }),
  },
  run(gains) {
    const schedule = controlledSchedule(gains);
    return { schedule, chart: scheduleChart(schedule) };
  },
});
