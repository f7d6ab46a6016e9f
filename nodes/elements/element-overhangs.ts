import { defineNode, port } from '../../src/graph/authoring';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { markByAngle, markByDelay } from '../../src/optimize/overhang/element-marks';
import { length } from '../common-ports';
import { elements } from '../element-ports';
import { direction } from '../orient-ports';
import { overhang } from '../overhang-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'elements.overhangs',
  title: 'Element Overhangs',
  help: 'Colors red the surface elements that would not print, on a mesh of any mix and size.',
  keywords: ['build angle', 'gaussian gradient', 'front propagation', 'tetrahedra'],
  inputs: {
    elements,
    overhang,
    direction,
    method: port.choice({
      options: ['angle', 'front'],
      default: 'angle',
      help: 'By a smoothed slope; or, on tetrahedra, by how late a front from the plate comes.',
    }),
    radius: length(
      4,
      'Over which the slope is smoothed: two or three elements. For a front, the delay that is allowed.',
    ),
  },
  outputs: { view: port.mesh({ help: 'The skin in color.' }) },
  async run({ elements: given, overhang: limit, direction: { xyz }, method, radius }, context) {
    if (method === 'angle') return { view: markByAngle(given, xyz, limit, radius) };
    return {
      view: await Workspace.lend(hostFor(context), async (workspace) =>
        markByDelay(given, xyz, limit, radius, workspace),
      ),
    };
  },
});
