// Qian, "Systems and methods for controlling support structures in manufacturing", US 10,525,628; and Qian and Wang, "Systems,
// methods, and media for controlling support structures and build orientation in manufacturing", US 11,465,361.

import { direction, exponential } from '../../base/math';
import { partsOf } from '../../base/numbers';
import type { Triple } from '../../geometry/box';
import type { BorderFace } from './slopes';

export interface Gate {
  /** Only faces that lean by more count. With none, all that look down do. */
  readonly overhang?: number;
  /** Of the smooth step. At infinity it is a sharp one. */
  readonly sharpness: number;
  /** In mm. With no overhang, the step acts on the slope times this, so that it means the same at every size. */
  readonly length: number;
}

/** Of a slope, per mm: its square where it has no direction to speak of. */
const LEVEL = 1e-14;
/** A step whose exponent is beyond this is 0 or 1 to 13 digits. */
const SATURATED = 30;

export function smoothStep(at: number, sharpness: number): number {
  const exponent = at === 0 ? 0 : 2 * sharpness * at;
  return Math.abs(exponent) > SATURATED ? Number(at > 0) : 1 / (1 + exponential(-exponent));
}

function stepSlope(step: number, sharpness: number): number {
  return sharpness === Infinity ? 0 : 2 * sharpness * step * (1 - step);
}

/** The surface that looks down, projected along the unit vector `build`; with its gradients, and what each point adds to it. */
export function undercutOf(
  slopes: Float64Array,
  weights: Float64Array,
  [upX, upY, upZ]: Triple,
  { overhang, sharpness, length }: Gate,
) {
  const [count, limit] = [weights.length, direction(overhang ?? 0).sine];
  const bySlopes = new Float64Array(slopes.length);
  const parts = new Float64Array(count);
  const hasDepth = slopes.length > 2 * count;
  const byBuild: [number, number, number] = [0, 0, 0];
  let value = 0;
  for (let point = 0; point < count; point++) {
    const x = slopes[point];
    const y = slopes[count + point];
    const z = hasDepth ? slopes[2 * count + point] : 0;
    const rise = upX * x + upY * y + upZ * z;
    const scale = overhang === undefined ? length : 1 / Math.sqrt(x * x + y * y + z * z + LEVEL);
    const step = smoothStep(rise * scale - limit, sharpness);
    const turning = weights[point] * stepSlope(step, sharpness) * rise * scale;
    const along = weights[point] * step + turning;
    const across = overhang === undefined ? 0 : turning * rise * scale * scale;
    value += parts[point] = weights[point] * step * rise;
    bySlopes[point] = along * upX - across * x;
    bySlopes[count + point] = along * upY - across * y;
    if (hasDepth) bySlopes[2 * count + point] = along * upZ - across * z;
    byBuild[0] += along * x;
    byBuild[1] += along * y;
    byBuild[2] += along * z;
  }
  return { value, bySlopes, byBuild, parts };
}

export function perimeterOf(slopes: Float64Array, weights: Float64Array) {
  const axes = partsOf(slopes, slopes.length / weights.length);
  const bySlopes = new Float64Array(slopes.length);
  let value = 0;
  for (let point = 0; point < weights.length; point++) {
    let squared = LEVEL;
    for (let axis = 0; axis < axes.length; axis++) squared += axes[axis][point] * axes[axis][point];
    value += weights[point] * Math.sqrt(squared);
    for (let axis = 0; axis < axes.length; axis++)
      bySlopes[axis * weights.length + point] =
        (weights[point] * axes[axis][point]) / Math.sqrt(squared);
  }
  return { value, bySlopes };
}

/** The same for the solid on the border of the domain, which has no gradient. */
export function borderOverhangOf(
  faces: readonly BorderFace[],
  density: Float64Array,
  build: Triple,
  { overhang = 0, sharpness }: Omit<Gate, 'length'>,
) {
  const [limit, byDensity] = [direction(overhang).sine, new Float64Array(density.length)];
  const byBuild: [number, number, number] = [0, 0, 0];
  let value = 0;
  for (const { cell, area, inward } of faces) {
    const shadow = build[0] * area[0] + build[1] * area[1] + build[2] * area[2];
    const step = smoothStep(
      build[0] * inward[0] + build[1] * inward[1] + build[2] * inward[2] - limit,
      sharpness,
    );
    value += step * shadow * density[cell];
    byDensity[cell] += step * shadow;
    for (let axis = 0; axis < 3; axis++)
      byBuild[axis] +=
        density[cell] * (step * area[axis] + stepSlope(step, sharpness) * shadow * inward[axis]);
  }
  return { value, byDensity, byBuild };
}
