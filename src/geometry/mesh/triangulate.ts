import earcut from 'earcut';
import { length3 } from '../../base/math';
import { regionFromRings, type Ring } from '../plane/region';
import { areaNormal } from './mesh';

/** The normal of a polygon that need not be flat or convex, as long as twice its projected area. */
export function polygonNormal(positions: ArrayLike<number>, corners: readonly number[]): number[] {
  const total = [0, 0, 0];
  for (let index = 2; index < corners.length; index++) {
    const normal = areaNormal(positions, corners[0], corners[index - 1], corners[index]);
    for (let axis = 0; axis < 3; axis++) total[axis] += normal[axis];
  }
  return total;
}

function fan(corners: readonly number[]): number[] {
  return corners.slice(2).flatMap((corner, index) => [corners[0], corners[index + 1], corner]);
}

function isStrictlyConvexQuad(positions: ArrayLike<number>, corners: readonly number[]): boolean {
  if (corners.length !== 4) return false;
  const first = areaNormal(positions, corners[0], corners[1], corners[2]);
  const second = areaNormal(positions, corners[0], corners[2], corners[3]);
  return first[0] * second[0] + first[1] * second[1] + first[2] * second[2] > 0;
}

/**
 * Splits a face of n corners into n - 2 triangles that stay inside it and keep its winding.
 * Returns their vertices.
 */
export function triangulateFace(
  positions: ArrayLike<number>,
  corners: readonly number[],
): readonly number[] {
  if (corners.length === 3) return corners;
  if (isStrictlyConvexQuad(positions, corners)) return fan(corners);

  // Look along the normal's largest part, from the side that shows the face counterclockwise.
  const normal = polygonNormal(positions, corners);
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const [across, up] = normal[axis] > 0 ? [axis + 1, axis + 2] : [axis + 2, axis + 1];
  const flat = corners.flatMap((corner) => [
    positions[3 * corner + (across % 3)],
    positions[3 * corner + (up % 3)],
  ]);

  const ears = earcut(flat);
  if (ears.length === 3 * (corners.length - 2)) return ears.map((index) => corners[index]);
  return [...ears, ...fillSkippedCorners(ears, corners.length)].map((index) => corners[index]);
}

/**
 * Ear clipping leaves out corners that lie in line with their neighbors, which would open a crack
 * against the next face. Whatever border it left uncovered is closed here with flat triangles.
 */
function fillSkippedCorners(ears: readonly number[], count: number): number[] {
  const used = [...new Set(ears)].toSorted((first, second) => first - second);
  if (used.length === 0) used.push(0);

  return used.flatMap((from, index) => {
    const to = used[(index + 1) % used.length];
    const run = [from];
    for (let corner = (from + 1) % count; corner !== to; corner = (corner + 1) % count) {
      run.push(corner);
    }
    return fan(to === from ? run : [...run, to]);
  });
}

/** Above this many corners the cubic search below is too slow, and a loop is clipped in projection. */
const MOST_CORNERS_TO_SEARCH = 160;

/** Spans a loop in space with the triangles of least total area, by dynamic programming. */
export function spanLoop(positions: ArrayLike<number>, loop: readonly number[]): readonly number[] {
  const count = loop.length;
  if (count > MOST_CORNERS_TO_SEARCH) return triangulateFace(positions, loop);

  const areas = new Float64Array(count * count);
  const apexes = new Uint32Array(count * count);
  for (let span = 2; span < count; span++) {
    for (let from = 0, to = span; to < count; from++, to++) {
      let least = Infinity;
      for (let apex = from + 1; apex < to; apex++) {
        const normal = areaNormal(positions, loop[from], loop[apex], loop[to]);
        const own = length3(normal[0], normal[1], normal[2]);
        const area = own + areas[from * count + apex] + areas[apex * count + to];
        if (apex > from + 1 && !(area < least)) continue;
        least = area;
        apexes[from * count + to] = apex;
      }
      areas[from * count + to] = least;
    }
  }

  const collect = (from: number, to: number): number[] => {
    if (to - from < 2) return [];
    const apex = apexes[from * count + to];
    return [loop[from], loop[apex], loop[to], ...collect(from, apex), ...collect(apex, to)];
  };
  return collect(0, count - 1);
}

/** Triangles that cover an outline less its holes, facing up. Its points are numbered from `start`. */
export function capTriangles(rings: readonly Ring[], start = 0): number[] {
  const { points, ends } = regionFromRings(rings);
  return earcut(points, ends.slice(0, -1)).map((point) => start + point);
}
