// Thin layers where the surface is shallow, after Dolenc and Mäkelä, "Slicing Procedures for Layered
// Manufacturing Techniques": a layer's stair stands out by its height times the normal's Z, the cusp.

import { clamp, length3, roundToNanometer } from '../../base/math';
import { meshBox, triangleCount, triangleNormal, type Mesh } from '../mesh/mesh';
import type { Level } from './layers';
import { levelsThrough, middleOf } from './slice';

export interface AdaptiveSettings {
  readonly cusp: number;
  readonly thinnest: number;
  readonly thickest: number;
}

/** Heights are whole multiples of this share of the thinnest layer. */
const STEPS_IN_THINNEST = 8;
/** A sudden change of height shows as a band, so each layer is within this factor of the one before. */
const GREATEST_CHANGE = 1.3;

/** For each step of height, the thickest layer that keeps the cusp, in steps. */
function limitsByHeight(
  mesh: Mesh,
  { cusp, thickest }: AdaptiveSettings,
  step: number,
  count: number,
): Float64Array {
  const { positions, triangles } = mesh;
  const limits = new Float64Array(count).fill(thickest / step);
  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    const normal = triangleNormal(mesh, triangle);
    const limit = (cusp * length3(...normal)) / Math.abs(normal[2]) / step;
    const heights = [0, 1, 2].map(
      (corner) => positions[3 * triangles[3 * triangle + corner] + 2] / step,
    );
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    // A level face has no stairs.
    if (!(limit < thickest / step) || high - low < 1e-3) continue;
    for (let at = Math.max(Math.floor(low), 0); at < Math.min(high, count); at++)
      limits[at] = Math.min(limits[at], limit);
  }
  return limits;
}

/** The most steps, up to `most`, that a layer can rise from `floor` and keep every limit on its way. */
function stepsAllowed(limits: Float64Array, floor: number, most: number): number {
  let limit = Infinity;
  for (let steps = 0; steps < most; steps++) {
    limit = Math.min(limit, limits[floor + steps] ?? limit);
    if (steps + 1 > limit + 1e-6) return steps;
  }
  return most;
}

/** The layers through a mesh. The one on the bed is the thickest, since it evens out the bed. */
export function adaptiveLevels(mesh: Mesh, settings: AdaptiveSettings): Level[] {
  const box = meshBox(mesh);
  const thinnest = Math.min(settings.thinnest, settings.thickest);
  if (levelsThrough(box, thinnest).length === 0) return [];
  const step = thinnest / STEPS_IN_THINNEST;
  const top = box.max[2] / step;
  const limits = limitsByHeight(mesh, settings, step, Math.ceil(top) + 1);
  // Looking down from each limit lets the layers thin out in time for it.
  for (let at = limits.length - 2; at >= 0; at--) {
    limits[at] = Math.min(
      limits[at],
      Math.max(limits[at + 1], STEPS_IN_THINNEST) + 1 - 1 / GREATEST_CHANGE,
    );
  }

  const levels: Level[] = [];
  const thickest = Math.floor(settings.thickest / step + 1e-6);
  for (let floor = 0, steps = thickest; top - floor >= STEPS_IN_THINNEST / 2; floor += steps) {
    if (floor > 0) {
      const most = Math.min(thickest, Math.floor(steps * GREATEST_CHANGE));
      steps = stepsAllowed(limits, floor, most);
    }
    steps = clamp(Math.round(top - floor), STEPS_IN_THINNEST, Math.max(steps, STEPS_IN_THINNEST));
    levels.push({
      z: roundToNanometer((floor + steps) * step),
      height: roundToNanometer(steps * step),
    });
  }
  return levels.filter((level) => middleOf(level) > box.min[2]);
}
