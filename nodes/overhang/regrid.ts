import { defineNode, port } from '../../src/graph/authoring';
import { gridForAngle } from '../../src/optimize/overhang/angle-grid';
import { nearestProps, overhangOf } from '../../src/optimize/overhang/courses';
import { regrid } from '../../src/optimize/resample';
import { problem } from '../mechanics-ports';
import { build, overhang } from '../overhang-ports';

export default defineNode({
  id: 'overhang.regrid',
  title: 'Regrid for Overhang',
  help: 'Poses a problem again on cells whose diagonal leans by an overhang, which is the angle that Layer Filter keeps to.',
  keywords: ['aspect ratio', 'remesh', 'critical angle'],
  inputs: { problem, overhang, build },
  outputs: {
    problem: port.problem({ help: 'For Optimize.' }),
    overhang: port.number({
      unit: '°',
      advanced: true,
      help: 'The angle that a whole number of cells allows.',
    }),
  },
  run(inputs) {
    const grid = gridForAngle(inputs.problem.grid, inputs.build, inputs.overhang);
    return {
      problem: regrid(inputs.problem, grid),
      overhang: overhangOf(nearestProps(grid), grid, inputs.build),
    };
  },
});
