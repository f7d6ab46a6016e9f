import { clamp } from './math';

export interface Picture {
  readonly kind: 'picture';
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, row by row from the bottom up. */
  readonly pixels: Uint8Array;
}

/** From low to high, rising evenly in lightness. */
export const SCALE_COLORS = ['#3b2d7e', '#2f6fa8', '#2aa79b', '#8fd05c', '#f7e65a'];

const STOPS = SCALE_COLORS.map((color) =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16)),
);

/** Red, green and blue from 0 to 255 for a share from 0 to 1. */
export function scaleColor(share: number): number[] {
  const place = clamp(share || 0, 0, 1) * (STOPS.length - 1);
  const low = Math.min(Math.floor(place), STOPS.length - 2);
  return STOPS[low].map((part, channel) => part + (place - low) * (STOPS[low + 1][channel] - part));
}
