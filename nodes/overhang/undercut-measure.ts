import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { gridValuesOf } from '../../src/optimize/shape';
import { growthOn } from '../../src/optimize/undercut/heading';
import { surveyUndercuts } from '../../src/optimize/undercut/survey';
import { gateSharpness, growth, padded, UNDERCUT_PATENT } from '../orient-ports';
import { density } from '../overhang-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'overhang.measure',
  title: 'Undercut Measure',
  help: `Measures what Undercut Limit and its kin hold down, on any design, and shows where. ${UNDERCUT_PATENT}`,
  keywords: ['projected undercut perimeter', 'pup', 'directional gradient'],
  inputs: {
    density,
    overhang: port.number({
      unit: '°',
      optional: true,
      min: 0,
      max: 85,
      slider: [15, 75],
      help: 'If set, only what leans by more counts.',
    }),
    direction: growth,
    sharpness: gateSharpness,
    padded,
  },
  outputs: {
    gated: port.field({ help: 'The faces that count.' }),
    undercut: port.number({ help: 'By the smooth step, as the limit sees it.' }),
    sharp: port.number({ help: 'By a sharp step, which gray slopes cannot lower.' }),
    border: port.number({ advanced: true, help: "The same on the domain's border." }),
    perimeter: port.number({ advanced: true, help: 'All of the surface within the domain.' }),
    grayness: port.number({
      advanced: true,
      help: '0 for solid and void alone, and 1 if all is half dense.',
    }),
    rising: port.field({ advanced: true, help: "The density's slope along the build." }),
  },
  async run({ density: field, direction, padded: isPadded, ...rule }, context) {
    const design = gridValuesOf(field, 'Density');
    const build = growthOn(design.grid, direction?.xyz ?? design.growth);
    const { gated, rising, ...figures } = await Workspace.lend(
      hostFor(context),
      async (workspace) => surveyUndercuts(design, build, rule, isPadded, workspace),
    );
    return {
      ...figures,
      gated: createField({ is: 'grid', ...gated }),
      rising: createField({ is: 'grid', ...rising }),
    };
  },
});
