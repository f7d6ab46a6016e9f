import { greatestOf } from '../../src/base/numbers';
import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { delaysOf } from '../../src/optimize/overhang/front/filter';
import { gridValuesOf } from '../../src/optimize/shape';
import { buildOf, density, frontInputs } from '../overhang-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'overhang.delay',
  title: 'Overhang Delay',
  help: 'Grades how badly each place of a solid overhangs, in any direction: 0 where it prints, and else about how much height is missing under it.',
  keywords: ['front propagation', 'arrival time', 'printability'],
  inputs: { density, ...frontInputs },
  outputs: {
    delay: port.field({ help: 'On the solid, in mm.' }),
    greatest: port.number({ unit: 'mm', help: 'Its greatest value.' }),
  },
  async run({ density: field, direction, ...inputs }, context) {
    const design = gridValuesOf(field, 'Density');
    const settings = { ...inputs, build: buildOf({ ...inputs, direction }) };
    const delays = await Workspace.lend(hostFor(context), async (workspace) =>
      delaysOf(design, settings, workspace),
    );
    return { delay: createField({ is: 'grid', ...delays }), greatest: greatestOf(delays.values) };
  },
});
