// Where supports stand: under what overhangs, down to the bed or to the part.

import { direction } from '../../base/math';
import { HEIGHT_TOLERANCE, type Layer } from '../../geometry/layers/layers';
import { offset, subtract, unite } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import {
  EMPTY_REGION,
  isEmptyRegion,
  joinRegions,
  regionArea,
  type Region,
} from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';

export interface SupportSettings {
  /** Degrees from vertical. */
  readonly overhang: number;
  readonly from: 'everywhere' | 'bed';
  /** The air over and under a support, and beside it. */
  readonly gap: number;
  readonly clearance: number;
  readonly interfaceLayers: number;
  /** In percent. */
  readonly density: number;
  readonly lineWidth: number;
}

/** Supports are torn off, so their shape may be rough. */
export const SUPPORT_TOLERANCE = 0.04;
/** In line widths past the clearance: under a single point this makes a pillar that can stand. */
const MARGIN = 2.5;
/** In mm². Less than this is a facet that is just past the angle. */
const NEGLIGIBLE_OVERHANG = 0.03;

function newIslands(region: Region, below: Region): Region {
  return joinRegions(
    islandsOf(region).filter(
      (island) => regionArea(subtract(island, below)) > 0.999 * regionArea(island),
    ),
  );
}

function withMargin(area: Region, { clearance, lineWidth }: SupportSettings): Region {
  return simplifyRegion(offset(area, clearance + MARGIN * lineWidth, 'round'), SUPPORT_TOLERANCE);
}

/** The area to hold up under a layer: what leans out too far, with a margin. */
export function findOverhang(
  { layer, below }: { layer: Layer; below?: Region },
  settings: SupportSettings,
): Region {
  if (!below) return EMPTY_REGION;
  const { cosine, sine } = direction(settings.overhang);
  const hanging = subtract(layer.region, offset(below, (layer.height * sine) / cosine, 'round'));
  const pieces = islandsOf(hanging).filter((piece) => regionArea(piece) > NEGLIGIBLE_OVERHANG);
  // An island that touches nothing needs support however small it is, and however near the rest.
  return withMargin(unite(joinRegions(pieces), newIslands(layer.region, below)), settings);
}

/** The layers that a support in each layer keeps its gap from: the first, and the one after the last. */
function gapWindows(layers: readonly Layer[], gap: number): { start: number; end: number }[] {
  // A gap is a whole number of layers: as many as it covers more than half of.
  return layers.map(({ z, height }, level) => {
    let [start, end] = [level, level + 1];
    while (
      start > 0 &&
      layers[start - 1].z - layers[start - 1].height / 2 > z - height - gap - HEIGHT_TOLERANCE
    )
      start--;
    while (
      end < layers.length &&
      layers[end].z - layers[end].height / 2 < z + gap + HEIGHT_TOLERANCE
    )
      end++;
    return { start, end };
  });
}

/** Leaves only the overhangs that have nothing but air between them and the bed. */
function overTheBed(
  layers: readonly Layer[],
  overhangs: readonly Region[],
  clearance: number,
): Region[] {
  const kept: Region[] = [];
  let shadow = EMPTY_REGION;
  for (const [level, overhang] of overhangs.entries()) {
    kept.push(
      isEmptyRegion(overhang) ? overhang : subtract(overhang, offset(shadow, clearance / 4)),
    );
    shadow = unite(shadow, simplifyRegion(layers[level].region, SUPPORT_TOLERANCE));
  }
  return kept;
}

/** What one layer of support is made from. */
export interface SupportJob {
  readonly layer: Layer;
  /** Under overhangs, and not shielded from them by the part. */
  readonly column: Region;
  /** The part's other sections within the gap, above and below. */
  readonly near: readonly Region[];
  /** The overhangs that this layer is one of the interface layers of. */
  readonly roofs: readonly Region[];
  /** On the bed: under islands that begin too low for a gap, and so get less of one. */
  readonly pads: Region;
}

/** Drops each overhang, from a gap under it, until it meets the part or the bed. */
export function dropColumns(
  { layers, overhangs: found }: { layers: readonly Layer[]; overhangs: readonly Region[] },
  settings: SupportSettings,
): SupportJob[] {
  const overhangs = settings.from === 'bed' ? overTheBed(layers, found, settings.clearance) : found;
  const windows = gapWindows(layers, settings.gap);
  const jobs: SupportJob[] = [];
  let column = EMPTY_REGION;
  let dropped = layers.length;

  for (let level = layers.length - 1; level >= 0; level--) {
    const layer = layers[level];
    const { start, end } = windows[level];
    for (; dropped > end; dropped--) column = unite(column, overhangs[dropped - 1]);
    column = subtract(column, layer.region);
    const near = layers.slice(start, end).flatMap((other) => (other === layer ? [] : other.region));
    const low =
      level === 0
        ? layers.slice(1, end).map(({ region }, lower) => newIslands(region, layers[lower].region))
        : [];
    const pads = withMargin(low.reduce(unite, EMPTY_REGION), settings);
    jobs.push({
      layer,
      column,
      near,
      pads,
      roofs: overhangs.slice(end, end + settings.interfaceLayers),
    });
  }
  return jobs.toReversed();
}
