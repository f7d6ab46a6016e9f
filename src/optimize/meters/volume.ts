import { repeated, scaled, totalOf } from '../../base/numbers';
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
