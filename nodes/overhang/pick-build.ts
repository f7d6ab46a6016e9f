import { totalOf } from '../../src/base/numbers';
import { defineNode, port } from '../../src/graph/authoring';
import { pickBuild, unsupportedCells } from '../../src/optimize/overhang/printability';
import { gridValuesOf } from '../../src/optimize/shape';
import { among, candidatesOf, density, overhang } from '../overhang-ports';

export default defineNode({
  id: 'overhang.pick-build',
  title: 'Pick Build Direction',
  help: 'The direction along an axis in which the least of a design would fall.',
  keywords: ['base plate', 'orientation', 'automatic'],
  inputs: { density, overhang, among },
  outputs: {
    build: port.text({ help: 'For any Build.' }),
    scores: port.integer({
      list: true,
      advanced: true,
      help: 'How many cells would fall in each direction.',
    }),
  },
  run(inputs) {
    const design = gridValuesOf(inputs.density, 'Density');
    return pickBuild(design.grid, candidatesOf('auto', inputs.among), (build) =>
      totalOf(unsupportedCells(design, build, inputs.overhang)),
    );
  },
});
