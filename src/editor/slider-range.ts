import type { Port } from '../graph/ports';

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** About this many steps span a slider. */
const STEPS = 60;

/** The step is a power of ten, or 1 for an input that takes whole numbers. */
export function sliderRange([min, max]: readonly [number, number], { type }: Port): SliderRange {
  const step = type === 'integer' ? 1 : 10 ** Math.round(Math.log10((max - min) / STEPS));
  return { min, max, step };
}
