import { InputError } from '../base/errors';
import { formatNumber, formatSize } from '../base/wording';
import { boxCenter, boxSize, byAxis, type Box, type Triple } from '../geometry/box';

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

/** In mm. Most mesh files do not name their unit, and a part this small was likely made in another. */
const SMALLEST_LIKELY = 3;

export function doubtOfUnit(size: Triple): string | undefined {
  const longest = Math.max(...size);
  if (!(longest > 0 && longest < SMALLEST_LIKELY)) return undefined;
  return (
    `The part is only ${formatSize(size)}. Scale it by 25.4 if it was made in inches, ` +
    'by 10 for centimeters, or by 1000 for meters.'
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
      `${formatSize(bed.size)}. Move it over the bed before slicing it, as Place on Bed does for a mesh.`,
  );
}

export type Placing = 'center' | 'minimum' | 'keep';

/** The move that places a box, axis by axis. */
export function shiftOntoBed(
  box: Box,
  bed: Bed,
  modes: readonly Placing[],
  minimum: Triple,
): Triple {
  return byAxis((axis) => {
    const shifts = {
      center: bed.size[axis] / 2 - boxCenter(box)[axis],
      minimum: minimum[axis] - box.min[axis],
      keep: 0,
    };
    return shifts[modes[axis]];
  });
}
