import { countUpTo, range } from '../base/arrays';
import { InputError } from '../base/errors';
import { formatNumber, formatPoint } from '../base/wording';
import type { Box } from '../geometry/box';
import { samplerOf, type Field, type Sampler } from '../geometry/field/field';
import { largestLayer, layersBox, layersVolume, type Layers } from '../geometry/layers/layers';
import { uniteRings } from '../geometry/plane/clipper';
import { regionArea, regionBox, ringsOf, type Region } from '../geometry/plane/region';
import { RegionIndex } from '../geometry/plane/region-index';

/** Where seeds may go: an area at one height, or a volume. */
export interface Domain {
  readonly dimensions: 2 | 3;
  readonly box: Box;
  /** Its area or its volume. */
  readonly measure: number;
  contains(x: number, y: number, z: number): boolean;
}

/** So many layers, evenly spread, stand for all in the footprint. */
const FOOTPRINT_LAYERS = 16;

export function areaDomain(region: Region, z: number): Domain {
  const { min, max } = regionBox(region);
  const index = new RegionIndex(region);
  const box: Box = { min: [min[0], min[1], z], max: [max[0], max[1], z] };
  return {
    dimensions: 2,
    box,
    measure: regionArea(region),
    contains: (x, y) => index.contains(x, y),
  };
}

/** The shadow of the layers, at the height of the largest. */
export function footprintDomain(stack: Layers): Domain {
  const { layers } = stack;
  const largest = largestLayer(stack);
  if (!largest) return areaDomain(uniteRings([]), 0);
  const spread = range(FOOTPRINT_LAYERS).map(
    (step) => layers[Math.round((step * (layers.length - 1)) / (FOOTPRINT_LAYERS - 1))],
  );
  const rings = [...new Set([largest, ...spread])].flatMap((layer) => ringsOf(layer.region));
  return areaDomain(uniteRings(rings), largest.z);
}

export function volumeDomain(stack: Layers): Domain {
  const tops = stack.layers.map((layer) => layer.z);
  const indexes = stack.layers.map((layer) => new RegionIndex(layer.region));
  return {
    dimensions: 3,
    box: layersBox(stack),
    measure: layersVolume(stack),
    contains: (x, y, z) => indexes.at(countUpTo(tops, z))?.contains(x, y) ?? false,
  };
}

/** Samples a field that stands for a size, and so must be positive wherever it is used. */
export function sizeSampler(field: Field, label: string): Sampler {
  const sample = samplerOf(field);
  return (x, y, z) => {
    const size = sample(x, y, z);
    if (size > 0 && size < Infinity) return size;
    throw new InputError(
      `${label} must be above 0, but is ${formatNumber(size)} at ${formatPoint([x, y, z])}. Send it through Remap Field.`,
    );
  };
}
