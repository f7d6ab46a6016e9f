import { InputError } from '../../src/base/errors';
import { byAxis } from '../../src/geometry/box';
import { cellCenter, cellCount, gridBox, gridOver } from '../../src/geometry/grid';
import { gridSampler } from '../../src/geometry/grid-field';
import { defineNode, port } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';
import { threshold } from '../optimize-ports';

export default defineNode({
  id: 'optimize.domain',
  title: 'Design Domain',
  help: 'The inside of one design as the domain for another, such as its infill.',
  keywords: ['mask', 'two-step', 'refine', 'voxelize'],
  inputs: {
    density: port.field({ help: 'From Optimize.' }),
    refinement: port.number({
      default: 2,
      min: 0.25,
      max: 16,
      slider: [1, 4],
      help: 'How many new cells go along the side of an old one.',
    }),
    threshold: { ...threshold, advanced: true },
  },
  outputs: { domain: port.domain({ help: 'For Problem, with the same supports and loads.' }) },
  run({ density, refinement, threshold: level }) {
    const design = gridValuesOf(density, 'Density');
    const grid = gridOver(
      gridBox(design.grid),
      byAxis((axis) => design.grid.cell[axis] / refinement),
      design.grid.dimensions,
    );
    const sample = gridSampler(design);
    const inside = new Uint8Array(cellCount(grid)).map((_, cell) =>
      Number(sample(...cellCenter(grid, cell)) > level),
    );
    if (!inside.includes(1))
      throw new InputError('The density is under Threshold everywhere. Lower that.');
    return { domain: { kind: 'domain', grid, inside } as const };
  },
});
