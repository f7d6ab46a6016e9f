import { clamp } from './math';

/**
 * A smooth curve through heights that are evenly spread from 0 to 1. It never overshoots them: slopes
 * are harmonic means, and flat at a peak (Fritsch and Butland).
 */
export function mapThrough(heights: readonly number[], at: number): number {
  const last = heights.length - 1;
  if (last < 1) return heights[0];
  const place = clamp(at, 0, 1) * last;
  const span = Math.min(Math.floor(place), last - 1);
  const share = place - span;

  const rise = (from: number) =>
    heights[clamp(from, 0, last - 1) + 1] - heights[clamp(from, 0, last - 1)];
  const slope = (point: number) => {
    const [before, after] = [rise(point - 1), rise(point)];
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  };
  const bulge = (1 - share) * (slope(span) - rise(span)) - share * (slope(span + 1) - rise(span));
  return heights[span] + share * (rise(span) + (1 - share) * bulge);
}
