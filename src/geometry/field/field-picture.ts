import { greatestOf } from '../../base/numbers';
import { scaleColor, type Picture } from '../../base/picture';
import type { Box } from '../box';
import { samplerOf, type Field, type Interval } from './field';

/** A field's values across a box at one height, in colors that span `range`, or else the values found. */
export function paintField(
  field: Field,
  { min, max }: Box,
  z: number,
  [width, height]: readonly number[],
  range?: Interval,
): Picture {
  const sample = samplerOf(field);
  const values = new Float64Array(width * height).map((_, pixel) => {
    const x = min[0] + ((max[0] - min[0]) * ((pixel % width) + 0.5)) / width;
    return sample(x, min[1] + ((max[1] - min[1]) * (Math.floor(pixel / width) + 0.5)) / height, z);
  });
  const [least, greatest] = range ?? [
    values.reduce((lowest, value) => Math.min(lowest, value)),
    greatestOf(values),
  ];

  const pixels = new Uint8Array(4 * values.length).fill(255);
  values.forEach((value, pixel) =>
    pixels.set(scaleColor((value - least) / (greatest - least)), 4 * pixel),
  );
  return { kind: 'picture', width, height, pixels };
}
