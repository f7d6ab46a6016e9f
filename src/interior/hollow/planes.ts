// The heights at which voids are shaped.

import { range } from '../../base/arrays';
import { clamp, roundToNanometer } from '../../base/math';
import { adaptiveLevels } from '../../geometry/layers/adaptive-levels';
import { middleOf } from '../../geometry/layers/slice';
import { meshBox, type Mesh } from '../../geometry/mesh/mesh';
import { transformMesh, translation } from '../../geometry/transform';

/** By plane number, rising. */
export type Planes = readonly number[];

/** In mm. A void's mesh is true to a section just under its plane, so that is where a layer should be cut. */
const OVER_MIDDLE = 0.0002;
/** In steps. */
const CLOSEST_PLANES = 0.25;

/** Through the middles of layers of `step`, which a `cusp` above 0 thins where the skin is shallow. */
export function planesThrough(mesh: Mesh, step: number, cusp = 0): Planes {
  const { min, max } = meshBox(mesh);
  const middles =
    cusp > 0
      ? adaptiveLevels(transformMesh(mesh, translation([0, 0, -min[2]])), {
          cusp,
          thinnest: CLOSEST_PLANES * step,
          thickest: step,
        }).map(middleOf)
      : range(Math.ceil((max[2] - min[2]) / step)).map((plane) => (plane + 0.5) * step);
  return middles.map((middle) => min[2] + middle + OVER_MIDDLE);
}

/** The distance to the next plane. Beyond the ends, planes go on as they were. */
export function gapAbove(planes: Planes, plane: number): number {
  const lower = clamp(plane, 0, planes.length - 2);
  return planes.length > 1 ? roundToNanometer(planes[lower + 1] - planes[lower]) : 0;
}

/** The height that a plane stands for. */
export function thicknessAt(planes: Planes, plane: number): number {
  return (gapAbove(planes, plane - 1) + gapAbove(planes, plane)) / 2;
}

/** What a roof must keep to. */
export interface Roofing {
  readonly planes: Planes;
  /** How far material may reach out for each millimeter that it rises. */
  readonly slope: number;
}

/** How far material may reach out from one plane to the next above it. */
export function leanAbove({ planes, slope }: Roofing, plane: number): number {
  return slope * gapAbove(planes, plane);
}
