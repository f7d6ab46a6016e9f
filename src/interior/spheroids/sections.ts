// Spheroids in a layer: exact discs, and a straight bridge over each where it closes.

import { angleOf, square } from '../../base/math';
import { formatNumber } from '../../base/wording';
import type { Layer } from '../../geometry/layers/layers';
import { middleOf } from '../../geometry/layers/slice';
import { intersect, offset, subtract } from '../../geometry/plane/clipper';
import { discRegion, type Circle } from '../../geometry/plane/discs';
import { regionBox, type Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { MovesBuilder, type Moves } from '../../toolpath/moves';
import { Role } from '../../toolpath/roles';
import type { Spheroid } from './spheroid';

/** In line widths: how far a bridge reaches onto the rim. */
const ANCHOR = 2;
/** In line widths: how far a layer may reach past the one below. */
const FARTHEST_REACH = 0.8;
/** In mm. A smaller hole would only be a knot of beads. */
const LEAST_RADIUS = 0.2;

/** Zero where it is shut. The first layer past the cap's rim is the last open one, and is as wide as that rim. */
function openRadius(
  { z, radius, halfHeight, cap }: Spheroid,
  height: number,
  thickness: number,
): number {
  const rim = z + halfHeight * Math.sqrt(1 - square(cap / radius));
  if (height > rim) return height - thickness <= rim && height < z + halfHeight ? cap : 0;
  return radius * Math.sqrt(Math.max(1 - square((height - z) / halfHeight), 0));
}

function layStrokes(
  builder: MovesBuilder,
  area: Region,
  { x, y, radius }: Circle,
  z: number,
  width: number,
): void {
  const index = new RegionIndex(area);
  const { min, max } = regionBox(area);
  const count = Math.max(Math.round((2 * radius) / width), 1);
  for (let stroke = 0; stroke < count; stroke++) {
    const across = y + ((stroke + 0.5) / count - 0.5) * 2 * radius;
    index.clipSegment(
      Math.min(min[0], x) - 1,
      across,
      Math.max(max[0], x) + 1,
      across,
      (fromX, _, toX) =>
        builder.addStroke([fromX, across, toX, across], z, {
          role: Role.bridge,
          width: (2 * radius) / count,
        }),
    );
  }
}

export interface HollowedLayer {
  /** All its material, and that less the bridges. */
  readonly outline: Region;
  readonly rest: Region;
  readonly bridges: Moves;
}

/** With the heights of the middles of the two layers under it. */
interface StackedLayer {
  readonly layer: Layer;
  readonly below: number;
  readonly twoBelow: number;
}

export function hollowLayer(
  { layer, below, twoBelow }: StackedLayer,
  { spheroids, lineWidth }: { spheroids: readonly Spheroid[]; lineWidth: number },
): HollowedLayer {
  const middle = middleOf(layer);
  const holes: Circle[] = [];
  const caps: Circle[] = [];
  for (const spheroid of spheroids) {
    const { x, y } = spheroid;
    const radius = openRadius(spheroid, middle, middle - below);
    const under = openRadius(spheroid, below, below - twoBelow);
    if (radius >= LEAST_RADIUS) holes.push({ x, y, radius });
    else if (under >= LEAST_RADIUS) caps.push({ x, y, radius: under + ANCHOR * lineWidth });
  }

  const outline = subtract(layer.region, discRegion(holes));
  const builder = new MovesBuilder();
  let rest = outline;
  // A bridge leaves the outermost bead its place.
  const inside = caps.length > 0 ? offset(outline, -lineWidth, 'round') : outline;
  for (const cap of caps) {
    const area = intersect(intersect(discRegion([cap]), inside), rest);
    if (area.ends.length > 0) layStrokes(builder, area, cap, layer.z, lineWidth);
    rest = subtract(rest, { ...area, circles: discRegion([cap]).circles });
  }
  return { outline, rest, bridges: builder.finish() };
}

export function withHeightsBelow(layers: readonly Layer[]): StackedLayer[] {
  const middleAt = (index: number) =>
    index >= 0 ? middleOf(layers[index]) : middleOf(layers[0]) + index * layers[0].height;
  return layers.map((layer, index) => ({
    layer,
    below: middleAt(index - 1),
    twoBelow: middleAt(index - 2),
  }));
}

/** Thick layers or narrow lines make less of an overhang printable than the spheroids were packed for. */
export function describeReach(
  layers: readonly Layer[],
  spheroids: readonly Spheroid[],
  lineWidth: number,
): string | undefined {
  const thickest = layers.reduce((most, { height }) => Math.max(most, height), 0);
  const flattest = spheroids.reduce(
    (most, { radius, halfHeight, cap }) =>
      Math.max(most, (radius / halfHeight) * Math.sqrt(square(radius / cap) - 1)),
    0,
  );
  if (thickest * flattest <= FARTHEST_REACH * lineWidth) return undefined;
  const limit = Math.floor(angleOf(thickest, FARTHEST_REACH * lineWidth));
  return `Near the top of each hollow a layer reaches out ${formatNumber(thickest * flattest)} mm, so its bead has next to nothing under it. Lower Overhang to ${limit}°, or use thinner layers.`;
}
