import { InputError } from '../../src/base/errors';
import { curvesFrom } from '../../src/geometry/curves';
import { defineNode, port } from '../../src/graph/authoring';
import { rulesOf } from '../../src/toolpath/fibers/loom';
import { streamlines } from '../../src/toolpath/fibers/streamlines';
import { groundInSpace } from '../../src/toolpath/fibers/trace';
import { length } from '../common-ports';
import { direction, ruleInputs, seedingInputs } from '../fiber-ports';
import { threshold } from '../optimize-ports';

export default defineNode({
  id: 'fiber.space-lines',
  title: 'Streamlines in Space',
  help: 'Evenly spaced curves along the directions of a solid design, out of the layers too. They are in no order that a robot could print.',
  keywords: ['3d streamlines', 'multi-axis', 'robot', 'fibers'],
  inputs: {
    direction,
    spacing: { ...length(1, 'Between curves.'), slider: [0.5, 5] },
    ...ruleInputs,
    ...seedingInputs,
    threshold: { ...threshold, advanced: true },
  },
  outputs: { curves: port.curves({ help: 'One for each fiber.' }) },
  run({ direction: field, spacing, ...settings }) {
    if (field.is !== 'grid' || field.grid.dimensions === 2)
      throw new InputError('These directions lie in the layers. Use Streamlines for them.');
    const ground = groundInSpace(field, settings.threshold);
    const { tows } = streamlines(ground, rulesOf(spacing, 0.5, settings), settings);
    return { curves: curvesFrom(tows.map((tow) => tow.flat())) };
  },
});
