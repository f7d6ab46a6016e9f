// Cells that change from layer to layer and print with no support, after Aşık, "Compact Representation
// and Generative Design of Voronoi Based 3D Internal Structures Using 2D Slices in Additive Manufacturing".

import { InputError } from '../../base/errors';
import { direction, length2 } from '../../base/math';
import { formatCount, formatNumber } from '../../base/wording';
import { atHeight, createPoints, linesFrom, type Points } from '../../geometry/curves';
import type { Field } from '../../geometry/field/field';
import { largestLayer, type Layer, type Layers } from '../../geometry/layers/layers';
import { PointGrid } from '../../geometry/plane/point-grid';
import { isHidden, snapSite } from '../../geometry/power/diagram';
import { findBirths } from './births';
import {
  checkCellCount,
  diagramOf,
  divideLayer,
  livingCount,
  type CellLayer,
  type Cells,
  type Sites,
} from './cells';
import { densityOfField, densityOfSeeds, type DensityTarget } from './density';
import { oddDepths, spanningTree } from './spanning-tree';

export interface GrowthSettings {
  /** The weight, in mm², that a growing cell gains in each layer. */
  readonly offset: number;
  /** Degrees from vertical that a wall may lean. */
  readonly overhang: number;
  readonly lineWidth: number;
  readonly keepDensity: boolean;
  /** The width that density control aims for, in place of what the seeds give. */
  readonly cellSize?: Field;
}

export interface Growth {
  readonly cells: Cells;
  /** The points from which cells were born. */
  readonly inserted: Points;
  /** How many cells the support limit slowed. */
  readonly slowed: number;
}

interface Site {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  weight: number;
  isGrowing: boolean;
}

/** How far a wall may move sideways in one layer. */
function supportedStep(height: number, { overhang, lineWidth }: GrowthSettings): number {
  const { cosine, sine } = direction(overhang);
  return Math.min((height * sine) / cosine, lineWidth / 2);
}

function pack(sites: readonly Site[]): Sites {
  const packed = {
    ids: new Uint32Array(sites.length),
    sites: new Float64Array(2 * sites.length),
    weights: new Float64Array(sites.length),
  };
  sites.forEach(({ id, x, y, weight }, index) => {
    packed.ids[index] = id;
    packed.sites[2 * index] = x;
    packed.sites[2 * index + 1] = y;
    packed.weights[index] = weight;
  });
  return packed;
}

class Colony {
  readonly inserted: number[] = [];
  readonly slowed = new Set<number>();
  private idCount: number;

  constructor(
    private sites: Site[],
    private readonly settings: GrowthSettings,
    private readonly target: DensityTarget | undefined,
  ) {
    this.idCount = sites.length;
  }

  /**
   * A wall moves by the difference of its sites' gains over twice their distance. Each gain is held to
   * 2 × step × the distance to the nearest still site, which bounds that for every pair of sites,
   * neighbors or not. Then every point of a wall is within one step of a wall below.
   */
  grow(height: number): void {
    const { offset } = this.settings;
    const slope = 2 * supportedStep(height, this.settings);
    const still = this.sites.filter((site) => !site.isGrowing);
    const grid = new PointGrid(pack(still).sites);

    for (const site of this.sites) {
      if (!site.isGrowing) continue;
      const nearest = still.length > 0 ? still[grid.nearest(site.x, site.y)] : undefined;
      const limit = nearest ? slope * length2(nearest.x - site.x, nearest.y - site.y) : offset;
      if (limit < offset) this.slowed.add(site.id);
      site.weight += Math.min(offset, limit);
    }
  }

  /** Divides a layer, and then settles who is there for the next one. */
  divide(layer: Layer): CellLayer {
    const { sites, target } = this;
    const { cells, diagram, index } = divideLayer(layer, pack(sites));
    const missing = target ? Math.ceil(target.count(layer) - livingCount(cells) - 1e-6) : 0;
    // A hidden site goes for good, so that no dead cell comes back.
    this.sites = sites.filter((_, site) => !isHidden(diagram, site));
    if (!target || missing <= 0 || this.settings.offset === 0) return cells;

    const isGrowing = (site: number) => sites[site].isGrowing;
    const wantedArea = (x: number, y: number) => target.area(x, y, layer.z);
    for (const birth of findBirths({ cells, diagram, index, isGrowing, wantedArea }, missing)) {
      for (const site of birth.around) sites[site].isGrowing = false;
      this.sites.push({
        id: this.idCount++,
        x: birth.x,
        y: birth.y,
        weight: birth.weight,
        isGrowing: true,
      });
      this.inserted.push(...birth.vertex, layer.z);
    }
    return cells;
  }
}

function targetOf(
  { keepDensity, cellSize }: GrowthSettings,
  reference: Layer,
  seeds: Sites,
): DensityTarget | undefined {
  if (cellSize) return densityOfField(cellSize);
  return keepDensity ? densityOfSeeds(reference, seeds) : undefined;
}

/** Layers depend on the ones below, so this runs in order. `progress` is told the share that is done. */
export async function growCells(
  stack: Layers,
  seeds: Float64Array,
  settings: GrowthSettings,
  progress: (share: number) => Promise<void>,
): Promise<Growth> {
  const reference = largestLayer(stack);
  if (!reference) throw new InputError('The layers are empty, so there is nothing to fill.');
  checkCellCount(seeds.length / 2, stack.layers.length);

  const sites = Array.from({ length: seeds.length / 2 }, (_, id) => {
    return {
      id,
      x: snapSite(seeds[2 * id]),
      y: snapSite(seeds[2 * id + 1]),
      weight: 0,
      isGrowing: false,
    };
  });
  const first = pack(sites);
  const edges = spanningTree(first.sites, diagramOf({ ...reference, ...first }));
  oddDepths(sites.length, edges).forEach((isOdd, site) => (sites[site].isGrowing = isOdd));

  const colony = new Colony(sites, settings, targetOf(settings, reference, first));
  const layers: CellLayer[] = [];
  for (const layer of stack.layers) {
    if (layers.length > 0) colony.grow(layer.height);
    layers.push(colony.divide(layer));
    checkCellCount(layers[layers.length - 1].ids.length, stack.layers.length);
    await progress(layers.length / stack.layers.length);
  }

  const ends = edges.flat().flatMap((site) => [sites[site].x, sites[site].y]);
  const tree = linesFrom(atHeight(ends, stack.layers[0].z));
  return {
    cells: { kind: 'cells', layers, tree },
    inserted: createPoints(colony.inserted),
    slowed: colony.slowed.size,
  };
}

export function describeSlowing(
  { slowed }: Growth,
  { offset }: GrowthSettings,
): string | undefined {
  if (slowed === 0) return undefined;
  return (
    `An offset of ${formatNumber(offset)} mm² would leave some walls unsupported, so ` +
    `${formatCount(slowed, 'cell')} near other seeds grew more slowly.`
  );
}
