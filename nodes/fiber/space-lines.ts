import { InputError } from '../../src/base/errors';
import { curvesFrom } from '../../src/geometry/curves';
import { spaceSamplerOf } from '../../src/geometry/field/direction-field';
import { gridSampler } from '../../src/geometry/field/grid-field';
import { gridBox } from '../../src/geometry/grid/grid';
import { defineNode, port } from '../../src/graph/authoring';
import { streamlines } from '../../src/toolpath/fibers/streamlines';
import type { Ground } from '../../src/toolpath/fibers/trace';
import { length } from '../common-ports';
import { direction, ruleInputs, rulesOf, seedingInputs } from '../fiber-ports';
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
    const [box, densityAt] = [gridBox(field.grid), gridSampler(field)];
    const ground: Ground = {
      box,
      directionAt: spaceSamplerOf(field),
      holds: (_, to) =>
        to.every((part, axis) => part >= box.min[axis] && part <= box.max[axis]) &&
        densityAt(...to) >= settings.threshold,
    };
    const { tows } = streamlines(ground, rulesOf(spacing, 0.5, settings), settings);
    return { curves: curvesFrom(tows.map((tow) => tow.flat())) };
  },
});
