// Math.sin and its kin may differ in the last bit between JavaScript engines, which would make the
// browser and the shell write different G-code. These use only operations that IEEE 754 fixes.

const RADIANS_PER_DEGREE = Math.PI / 180;

/** Horner's rule, for coefficients from the highest power down. */
function polynomial(coefficients: Float64Array, at: number): number {
  let value = 0;
  for (let index = 0; index < coefficients.length; index++)
    value = value * at + coefficients[index];
  return value;
}

/** The first `count` Taylor coefficients sign^n / (first + step × n)!, from the last to the first. */
function taylor(count: number, first: number, step: number, sign: number): Float64Array {
  const factorial = (of: number): number => (of < 2 ? 1 : of * factorial(of - 1));
  return Float64Array.from(
    { length: count },
    (_, term) => (term % 2 ? sign : 1) / factorial(first + step * term),
  ).toReversed();
}

// Nine terms reach full precision up to 45°, and fourteen up to half of ln 2.
const SINE_SERIES = taylor(9, 1, 2, -1);
const COSINE_SERIES = taylor(10, 0, 2, -1);
const EXPONENTIAL_SERIES = taylor(15, 0, 1, 1);

function quarterWave(degrees: number, quartersAhead: number): number {
  const quarters = Math.round(degrees / 90);
  const radians = (degrees - 90 * quarters) * RADIANS_PER_DEGREE;
  const quadrant = (quarters + quartersAhead) & 3;
  const value =
    quadrant & 1
      ? polynomial(COSINE_SERIES, radians * radians)
      : radians * polynomial(SINE_SERIES, radians * radians);
  // Subtracting from zero, unlike negating, never gives -0.
  return quadrant & 2 ? 0 - value : value;
}

/** Of an angle in degrees. Exact at every multiple of 90°. */
export function sineOf(degrees: number): number {
  return quarterWave(degrees, 0);
}

export function cosineOf(degrees: number): number {
  return quarterWave(degrees, 1);
}

/** The unit vector at an angle in degrees. */
export function direction(degrees: number): { cosine: number; sine: number } {
  return { cosine: cosineOf(degrees), sine: sineOf(degrees) };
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

export function dot3(first: ArrayLike<number>, second: ArrayLike<number>): number {
  return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** How far along a segment from the origin, from 0 to 1, it comes nearest to the point x, y. */
export function shareNearest(x: number, y: number, alongX: number, alongY: number): number {
  return clamp((x * alongX + y * alongY) / (alongX * alongX + alongY * alongY || 1), 0, 1);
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

/** The angle in degrees, from -180 to 180, from the X axis to a point. */
export function angleOf(x: number, y: number): number {
  const slope = slopeAngle(Math.abs(y), Math.abs(x));
  return (y < 0 ? -1 : 1) * (x < 0 ? 180 - slope : slope);
}

/** By repeated squaring, which is exact for as long as the result fits. */
function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), factor = base; rest > 0; factor *= factor) {
    const half = Math.floor(rest / 2);
    if (rest > 2 * half) result *= factor;
    rest = half;
  }
  return exponent < 0 ? 1 / result : result;
}

const TWOS = Float64Array.from({ length: 2047 }, (_, index) => wholePower(2, index - 1023));

export function exponential(value: number): number {
  if (!(Math.abs(value) < 709)) return value < 0 ? 0 : value * Infinity;
  const doublings = Math.round(value / Math.LN2);
  return TWOS[doublings + 1023] * polynomial(EXPONENTIAL_SERIES, value - doublings * Math.LN2);
}

export function hyperbolicTangent(value: number): number {
  return Math.abs(value) > 20 ? Math.sign(value) : 1 - 2 / (exponential(2 * value) + 1);
}

const STRIDE = 0x1_0000_0000;
const LOGARITHM_SERIES = Float64Array.from({ length: 12 }, (_, index) => 1 / (23 - 2 * index));

/** The natural logarithm. */
export function logarithm(value: number): number {
  if (!(value > 0 && value < Infinity))
    return value === 0 ? -Infinity : value > 0 ? value : Number.NaN;
  let near = value;
  let doublings = 0;
  // Long strides first, for the high powers of a density. Each is exact.
  for (; near < 1 / STRIDE; doublings -= 32) near *= STRIDE;
  for (; near < 1 / 32; doublings -= 5) near *= 32;
  for (; near > Math.SQRT2; doublings++) near /= 2;
  for (; near < Math.SQRT1_2; doublings--) near *= 2;

  const ratio = (near - 1) / (near + 1);
  return doublings * Math.LN2 + 2 * ratio * polynomial(LOGARITHM_SERIES, ratio * ratio);
}

export function power(base: number, exponent: number): number {
  if (Number.isInteger(exponent)) return wholePower(base, exponent);
  return exponent === 0.5 ? Math.sqrt(base) : exponential(exponent * logarithm(base));
}

/** The remainder with the sign of the divisor, so that it repeats evenly through zero. */
export function modulo(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor);
}
