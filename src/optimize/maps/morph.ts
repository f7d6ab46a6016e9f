// Smooth morphology, as in Pellens, Lombaert, Lazarov and Schevenels, "Combined length scale and overhang angle control in
// minimum compliance topology optimization for additive manufacturing".

import { createSchedule, type Schedule } from '../schedule';
import { mapDesign, type Design } from '../study';

export const MORPHS = ['dilate', 'erode', 'open', 'close'] as const;

/** A mean that is projected at 0 dilates, and one at 1 erodes. */
const THRESHOLDS = { dilate: [0], erode: [1], open: [1, 0], close: [0, 1] };

interface Morph {
  readonly operation: (typeof MORPHS)[number];
  readonly radius: Schedule;
  readonly sharpness: Schedule;
  readonly padded: boolean;
}

export function morph(source: Design, { operation, radius, sharpness, padded }: Morph): Design {
  return THRESHOLDS[operation].reduce((design, threshold) => {
    const mean = mapDesign({ is: 'filter', method: 'density', radius, isPadded: padded }, design);
    return mapDesign({ is: 'projection', sharpness, threshold: createSchedule([threshold]) }, mean);
  }, source);
}
