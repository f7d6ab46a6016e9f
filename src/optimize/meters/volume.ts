import { InputError } from '../../base/errors';
import { dotOf, repeated, scaled, totalOf } from '../../base/numbers';
import { countOnes } from '../../mechanics/domain';
import type { Stage } from '../network';
import type { Setting } from '../setting';
import type { Meter } from './meter';

export function volumeMeter(stage: Stage, { problem: { inside }, sites }: Setting): Meter {
  const count = sites.length * countOnes(inside);
  const gradient = scaled(repeated(inside, sites.length), 1 / count);
  return {
    stages: [stage],
    isGeometric: true,
    read: () => ({ value: totalOf(stage.values) / count, gradients: [gradient.slice()] }),
  };
}

export function shortfallMeter(stage: Stage, { problem: { kept } }: Setting): Meter {
  const cells = kept.cells.filter((_, index) => kept.densities[index] === 1);
  if (cells.length === 0)
    throw new InputError(
      'Keep Printable needs something that is kept solid. Add a Keep Zone, or a Pad to a load.',
    );
  return {
    stages: [stage],
    isGeometric: true,
    read() {
      const gradient = new Float64Array(stage.values.length);
      for (const cell of cells) gradient[cell] = -1 / cells.length;
      return { value: 1 + dotOf(gradient, stage.values), gradients: [gradient] };
    },
  };
}
