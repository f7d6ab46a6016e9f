import { defineNode, port } from '../../src/graph/authoring';
import { MOST_ITERATIONS, scheduleChart, steppedSchedule } from '../../src/optimize/schedule';

export default defineNode({
  id: 'optimize.schedule',
  title: 'Schedule',
  help: 'A number that changes step by step as an optimization goes on. Optimize does not stop before it has arrived.',
  keywords: ['continuation', 'ramp', 'evolution rate', 'beta'],
  light: true,
  inputs: {
    from: port.number({ default: 1, help: 'Its first value.' }),
    to: port.number({ default: 16, help: 'Its last.' }),
    rate: port.number({
      default: 2,
      min: 1e-9,
      help: "What each step multiplies by or adds, toward To. For BESO's volume, 0.98.",
    }),
    every: port.integer({
      default: 25,
      min: 1,
      max: MOST_ITERATIONS,
      slider: [1, 100],
      help: 'How many iterations a step lasts.',
    }),
    growth: port.choice({
      options: ['multiply', 'add'],
      default: 'multiply',
      advanced: true,
      help: 'How Rate is applied.',
    }),
    delay: port.integer({
      default: 0,
      min: 0,
      max: MOST_ITERATIONS,
      slider: [0, 200],
      advanced: true,
      help: 'How much longer the first value lasts.',
    }),
  },
  outputs: {
    schedule: port.schedule({ help: 'For a sharpness, a penalty, a radius or a limit.' }),
    chart: port.chart({ advanced: true, help: 'Its value in each iteration.' }),
  },
  run(steps) {
    const schedule = steppedSchedule(steps);
    return { schedule, chart: scheduleChart(schedule) };
  },
});
