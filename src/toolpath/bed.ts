import { InputError } from '../base/errors';
import { formatNumber, formatSize } from '../base/wording';
import { boxCenter, boxSize, type Box, type Triple } from '../geometry/box';

/** The space that a printer can fill, from the origin to `size`. */
export interface Bed {
  readonly kind: 'bed';
  readonly size: Triple;
}

/** Below what G-code can express. */
const TOLERANCE = 5e-4;

export function checkSizeFits(size: Triple, bed: Bed): void {
  if (size.every((length, axis) => length <= bed.size[axis] + TOLERANCE)) return;
  throw new InputError(
    `The part is ${formatSize(size)} and does not fit the printer's ${formatSize(bed.size)}. ` +
      'Scale it down, turn it, or use a larger printer.',
  );
}

export function checkBoxOnBed(box: Box, bed: Bed): void {
  checkSizeFits(boxSize(box), bed);
  const axis = bed.size.findIndex(
    (length, index) => box.min[index] < -TOLERANCE || box.max[index] > length + TOLERANCE,
  );
  if (axis < 0) return;
  throw new InputError(
    `The part, ${formatSize(boxSize(box))}, reaches from ${formatNumber(box.min[axis])} to ` +
      `${formatNumber(box.max[axis])} in ${'XYZ'[axis]}, outside the printer's ` +
      `${formatSize(bed.size)}. Send the mesh through Place on Bed before slicing it.`,
  );
}

/** The move that centers a box on the bed and stands it on z = 0. */
export function shiftOntoBed(box: Box, bed: Bed): Triple {
  const center = boxCenter(box);
  return [bed.size[0] / 2 - center[0], bed.size[1] / 2 - center[1], -box.min[2]];
}
