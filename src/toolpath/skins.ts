import { blocksOf, range } from '../base/arrays';
import { HEIGHT_TOLERANCE, regionsAt, type Layers, type Level } from '../geometry/layers/layers';
import { intersect, offset, subtract } from '../geometry/plane/clipper';
import { EMPTY_REGION, isEmptyRegion, type Region } from '../geometry/plane/region';
import { simplifyRegion } from '../geometry/plane/simplify';

export interface SkinSettings {
  readonly top: number;
  readonly bottom: number;
  /** How far a skin reaches on under the material beside it. */
  readonly anchor: number;
}

/** Consecutive layers, with the outlines that they need from `bottom` below to `top` above. */
export interface SkinBlock {
  readonly top: number;
  readonly bottom: number;
  readonly insides: readonly Region[];
  readonly outlines: readonly Region[];
}

export interface LayerSkin {
  readonly solid: Region;
  readonly sparse: Region;
}

/** Exposed strips narrower than twice this are noise from slicing a steep face, not a surface. Outlines may be as rough. */
const NOISE = 0.02;

/** How many layers from `level` on, in the direction of `step`, are together at least `thickness` thick. */
function layersFor(
  levels: readonly Level[],
  level: number,
  step: number,
  thickness: number,
): number {
  let count = 0;
  for (let left = thickness; left > HEIGHT_TOLERANCE; count++) {
    const layer = levels[level + step * count];
    if (!layer) return count + 1;
    left -= layer.height;
  }
  return count;
}

/**
 * Splits the work into blocks as long as the window of layers that one skin depends on. A skin is as
 * thick as its count of the thickest layers, so where layers are thinner it has more of them.
 */
export function skinBlocks(inside: Layers, outline: Layers, settings: SkinSettings): SkinBlock[] {
  const { layers } = outline;
  const thickest = layers.reduce((most, { height }) => Math.max(most, height), 0);
  const insides = regionsAt(layers, inside);

  return blocksOf(range(layers.length), settings.bottom + 1 + settings.top).map((levels) => {
    const countFor = (step: number, count: number) =>
      Math.max(count, ...levels.map((level) => layersFor(layers, level, step, count * thickest)));
    const [top, bottom] = [countFor(1, settings.top), countFor(-1, settings.bottom)];
    const outlines = range(bottom + levels.length + top).map(
      (step) => layers[levels[0] - bottom + step]?.region ?? EMPTY_REGION,
    );
    return { top, bottom, insides: levels.map((level) => insides[level]), outlines };
  });
}

/**
 * The intersection of each run of `window` regions. Every run in a block holds the same middle
 * region, so running intersections outward from it give all of them in three operations a layer,
 * however thick the skins are (the van Herk scheme for sliding minima).
 */
function windowIntersections(regions: readonly Region[], window: number): Region[] {
  const count = regions.length - window + 1;
  const downward = regions.slice(0, window);
  for (let index = window - 2; index >= 0; index--) {
    downward[index] = intersect(downward[index], downward[index + 1]);
  }

  let upward: Region | undefined;
  return range(count).map((index) => {
    if (index === 0) return downward[0];
    const next = regions[window + index - 1];
    upward = upward ? intersect(upward, next) : next;
    return intersect(downward[index], upward);
  });
}

function splitLayer(inside: Region, covered: Region, anchor: number): LayerSkin {
  if (isEmptyRegion(covered)) return { solid: inside, sparse: EMPTY_REGION };
  const exposed = offset(subtract(inside, covered), -NOISE);
  if (isEmptyRegion(exposed)) return { solid: EMPTY_REGION, sparse: inside };

  const reach = offset(exposed, NOISE + anchor);
  return { solid: intersect(inside, reach), sparse: subtract(inside, reach) };
}

/** Makes solid whatever has air within `top` layers above it or `bottom` layers below. */
export function planSkins(block: SkinBlock, { anchor }: SkinSettings): LayerSkin[] {
  const outlines = block.outlines.map((outline) => simplifyRegion(outline, 1.9 * NOISE));
  const covered = windowIntersections(outlines, block.bottom + 1 + block.top);
  return block.insides.map((inside, index) => splitLayer(inside, covered[index], anchor));
}
