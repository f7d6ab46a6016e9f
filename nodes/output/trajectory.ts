import { rowCount } from '../../src/base/table';
import { defineNode, port } from '../../src/graph/authoring';
import { trajectoryOf } from '../../src/toolpath/trajectory';

const speed = { unit: 'mm/s', min: 0.001, slider: [1, 200] } as const;

export default defineNode({
  id: 'toolpath.trajectory',
  title: 'Trajectory',
  help: 'Lists a toolpath for a robot: a row for each point, with its flow, material, stroke and time.',
  keywords: ['robot', 'table', 'csv', 'points', 'waypoints'],
  inputs: {
    toolpath: port.toolpath({ help: 'The moves.' }),
    speed: port.number({ ...speed, default: 50, help: 'Of every bead.' }),
    travelSpeed: port.number({
      ...speed,
      default: 150,
      advanced: true,
      help: 'With the flow off.',
    }),
  },
  outputs: {
    table: port.table({ help: 'For Export Table. A row holds the flow on the way to its point.' }),
    points: port.integer({ help: 'How many rows.' }),
  },
  run(inputs) {
    const table = trajectoryOf(inputs.toolpath, inputs.speed, inputs.travelSpeed);
    return { table, points: rowCount(table) };
  },
});
