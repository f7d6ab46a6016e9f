import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { roundToNanometer } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { uniteBoxes, type Box } from '../box';
import { EMPTY_REGION, regionArea, regionBox, regionFault, type Region } from '../plane/region';

/** A horizontal slab. */
export interface Level {
  /** The height of its top, where the nozzle is while it is printed. */
  readonly z: number;
  readonly height: number;
}

export interface Layer extends Level {
  readonly region: Region;
}

/** A solid as a stack of regions, from the bottom up. */
export interface Layers {
  readonly kind: 'layers';
  readonly layers: readonly Layer[];
}

/** Heights closer than this are the same height. */
export const HEIGHT_TOLERANCE = 1e-5;

export function createLayers(layers: readonly Layer[]): Layers {
  return { kind: 'layers', layers };
}

/** Layers at the given levels, with one region each. */
export function layersAt(levels: readonly Level[], regions: readonly Region[]): Layers {
  return createLayers(
    levels.map(({ z, height }, index) => ({ z, height, region: regions[index] })),
  );
}

export function regionsOf(stack: Layers): Region[] {
  return stack.layers.map((layer) => layer.region);
}

export function layersVolume(stack: Layers): number {
  return sum(stack.layers, (layer) => layer.height * regionArea(layer.region));
}

export function layersBox({ layers }: Pick<Layers, 'layers'>): Box {
  const boxes = layers
    .filter((layer) => layer.region.ends.length > 0)
    .map(({ region, z, height }): Box => {
      const { min, max } = regionBox(region);
      return { min: [min[0], min[1], z - height], max: [max[0], max[1], z] };
    });
  return uniteBoxes(boxes);
}

/** The lowest of the layers with the most area; none if all are empty. */
export function largestLayer({ layers }: Layers): Layer | undefined {
  const areas = layers.map((layer) => regionArea(layer.region));
  const most = areas.reduce((greatest, area) => Math.max(greatest, area), 0);
  return most > 0 ? layers[areas.findIndex((area) => area >= most * (1 - 1e-9))] : undefined;
}

export function touches(below: Level, above: Level): boolean {
  return Math.abs(above.z - above.height - below.z) < HEIGHT_TOLERANCE;
}

export function isOnBed({ z, height }: Level): boolean {
  return z - height < HEIGHT_TOLERANCE;
}

/** The same solid, with empty layers under it down to the bed. */
export function downToBed({ layers }: Layers): Layers {
  if (layers.length === 0) return createLayers(layers);
  const [{ z, height }] = layers;
  const count = Math.max(Math.round(z / height) - 1, 0);
  // With adaptive layers, the gap is not a whole number of them.
  const step = (z - height) / count;
  const empty = range(count).map((index) => ({
    z: roundToNanometer((index + 1) * step),
    height: roundToNanometer(step),
    region: EMPTY_REGION,
  }));
  return createLayers([...empty, ...layers]);
}

/** Cuts each layer into `parts` thinner ones with the same outline. */
export function divideLayers({ layers }: Layers, parts: number): Layers {
  const divide = ({ z, height, region }: Layer) =>
    range(parts).map((part) => ({
      z: roundToNanometer(z - (height * (parts - 1 - part)) / parts),
      height: height / parts,
      region,
    }));
  return createLayers(layers.flatMap(divide));
}

/** The layers whose middles lie between two shares of the stack's height. */
export function layersBetween({ layers }: Layers, from: number, to: number): Layers {
  const floor = layers.length > 0 ? layers[0].z - layers[0].height : 0;
  const shareOf = ({ z, height }: Layer) =>
    (z - height / 2 - floor) / (layers[layers.length - 1].z - floor);
  return createLayers(layers.filter((layer) => from <= shareOf(layer) && shareOf(layer) < to));
}

/** Every level that any of the stacks has. Stacks whose layers cut through each other are refused. */
export function commonLevels(stacks: readonly (readonly Level[])[]): Level[] {
  const levels: Level[] = [];
  for (const { z, height } of stacks.flat().toSorted((first, second) => first.z - second.z)) {
    const last = levels.at(-1);
    if (last?.z === z && last.height === height) continue;
    if (last && z - height < last.z - HEIGHT_TOLERANCE) {
      throw new InputError(
        `The layers do not line up: one is ${formatNumber(last.height)} mm high and ends at ` +
          `Z ${formatNumber(last.z)}, another is ${formatNumber(height)} mm high and ends at ` +
          `Z ${formatNumber(z)}. Slice everything with the same layer height.`,
      );
    }
    levels.push({ z, height });
  }
  return levels;
}

/** For each level, the stack's entry at that height, if it has one. */
export function matchLevels<Entry extends Level>(
  levels: readonly Level[],
  stack: readonly Entry[],
): (Entry | undefined)[] {
  const byHeight = new Map(stack.map((entry) => [entry.z, entry]));
  return levels.map(({ z }) => byHeight.get(z));
}

/** The stack's region at each level; an empty one where it has none. */
export function regionsAt(levels: readonly Level[], stack: Layers): Region[] {
  commonLevels([levels, stack.layers]);
  return matchLevels(levels, stack.layers).map((layer) => layer?.region ?? EMPTY_REGION);
}

/** The same, where one region may stand for all levels. */
export function regionsFor(levels: readonly Level[], shape: Region | Layers): Region[] {
  return shape.kind === 'region' ? levels.map(() => shape) : regionsAt(levels, shape);
}

/** What is wrong with a stack's levels or, by `entryFault`, with what they hold. */
export function stackFault<Entry extends Level>(
  stack: readonly Entry[],
  mayShareHeights: boolean,
  entryFault: (entry: Entry) => string | undefined,
): string | undefined {
  let below = -Infinity;
  for (const entry of stack) {
    const rises = entry.z > below || (mayShareHeights && entry.z === below);
    if (!(rises && entry.height > 0)) return 'has layers that do not rise';
    below = entry.z;
    const fault = entryFault(entry);
    if (fault) return fault;
  }
  return undefined;
}

export function layersFault(stack: Layers): string | undefined {
  return stackFault(stack.layers, false, (layer) => regionFault(layer.region));
}

/** Each layer with the region that it stands on. The lowest is taken to be held, and has none. */
export function withRegionBelow({ layers }: Layers): { layer: Layer; below?: Region }[] {
  return layers.map((layer, index) => {
    if (index === 0) return { layer };
    const lower = layers[index - 1];
    return { layer, below: touches(lower, layer) ? lower.region : EMPTY_REGION };
  });
}
