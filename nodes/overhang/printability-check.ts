import { InputError } from '../../src/base/errors';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { CENTER } from '../../src/mechanics/probe';
import { freeSites } from '../../src/optimize/blocks';
import { grayness } from '../../src/optimize/meters/grayness';
import { checkPrintability } from '../../src/optimize/overhang/printability';
import { isSameGrid } from '../../src/optimize/resample';
import { gridValuesOf } from '../../src/optimize/shape';
import { build, density, overhang } from '../overhang-ports';

const radius = (help: string) =>
  port.number({ unit: 'mm', default: 0, min: 0, max: 10_000, slider: [0, 8], help });
const share = (help: string) => port.number({ unit: '%', advanced: true, help });

export default defineNode({
  id: 'overhang.check',
  title: 'Printability Check',
  help: 'Prints a design layer by layer, and colors what would fall red, members that are too thin yellow, and gaps that are too narrow blue.',
  keywords: ['manufacturability', 'unsupported', 'length scale', 'voxels'],
  inputs: {
    density,
    build,
    overhang,
    solidRadius: radius('Half of the thinnest member that is allowed.'),
    voidRadius: radius('Half of the narrowest gap that is allowed.'),
    problem: port.problem({
      optional: true,
      advanced: true,
      help: 'If wired, its zones are not counted.',
    }),
  },
  outputs: {
    view: port.field({ help: 'The design with its faults. Design Field picks each.' }),
    unsupported: port.number({ unit: '%', help: 'The share of the solid that would fall.' }),
    count: port.integer({ advanced: true, help: 'The same in cells.' }),
    unbridged: share(
      'What falls though short bridges over rounded gaps are forgiven, as a share of the domain.',
    ),
    thin: share('What is too thin, as a share of the domain.'),
    narrow: share('Gaps that are too narrow, as a share of the domain.'),
    grayness: port.number({
      advanced: true,
      help: '0 for solid and void alone, and 1 if all is half dense.',
    }),
  },
  run({ density: field, problem, ...rules }, { warn }) {
    const design = gridValuesOf(field, 'Density');
    if (problem && !isSameGrid(problem.grid, design.grid))
      throw new InputError(
        "The design is not on the problem's grid. Send it through Resample Design.",
      );
    const { marked, warning, ...figures } = checkPrintability(
      design,
      problem ? freeSites({ problem, sites: CENTER }) : design.inside,
      rules,
    );
    warn(warning);
    return {
      view: createField({ is: 'grid', ...marked }),
      ...figures,
      grayness: grayness(design.values, design.inside),
    };
  },
});
