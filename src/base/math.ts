// Math.sin and its kin may differ in the last bit between JavaScript engines, which would make the
// browser and the shell write different G-code. These use only operations that IEEE 754 fixes.

const RADIANS_PER_DEGREE = Math.PI / 180;

/** Terms of the Taylor series; ten reach full precision up to 45°. */
const SERIES_TERMS = 10;

/** The unit vector at an angle in degrees. Exact at every multiple of 90°. */
export function direction(degrees: number): { cosine: number; sine: number } {
  const turn = degrees % 360;
  const quarters = Math.round(turn / 90);
  const radians = (turn - 90 * quarters) * RADIANS_PER_DEGREE;

  let cosine = 1;
  let sine = 1;
  for (let term = 2 * SERIES_TERMS; term > 0; term -= 2) {
    cosine = 1 - (cosine * radians * radians) / (term * (term - 1));
    sine = 1 - (sine * radians * radians) / (term * (term + 1));
  }
  sine *= radians;

  // Subtracting from zero, unlike negating, never gives -0.
  for (let step = 0; step < (quarters & 3); step++) [cosine, sine] = [0 - sine, cosine];
  return { cosine, sine };
}

export function square(value: number): number {
  return value * value;
}

export function length2(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function length3(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Rounds away the noise of sums such as 3 × 0.2, so that equal heights compare equal. */
export function roundToNanometer(millimeters: number): number {
  return Math.round(millimeters * 1e6) / 1e6;
}

/** The angle in degrees, from 0 to 90, of a slope that rises by `rise` over `run`. Neither is negative. */
export function slopeAngle(rise: number, run: number): number {
  if (rise > run) return 90 - slopeAngle(run, rise);
  if (rise === 0) return 0;
  // Halving the angle twice leaves a ratio under 0.2, where the series is quick.
  let ratio = rise / run;
  for (let halving = 0; halving < 2; halving++) ratio /= 1 + Math.sqrt(1 + ratio * ratio);

  let series = 0;
  for (let odd = 25; odd > 0; odd -= 2) series = 1 / odd - ratio * ratio * series;
  return (4 * ratio * series) / RADIANS_PER_DEGREE;
}

/** By Newton's method from above, until it stops improving. The value is positive. */
export function cubeRoot(value: number): number {
  let root = Math.max(value, 1);
  for (;;) {
    const next = (2 * root + value / (root * root)) / 3;
    if (!(next < root)) return root;
    root = next;
  }
}
