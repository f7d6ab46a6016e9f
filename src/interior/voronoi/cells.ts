import { allFinite, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { length2 } from '../../base/math';
import { createTable, type Table } from '../../base/table';
import { formatCount, formatNumber } from '../../base/wording';
import { atHeight, linesFrom, type Curves } from '../../geometry/curves';
import { stackFault, type Layer } from '../../geometry/layers/layers';
import { regionArea, regionBox, regionFault } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { powerDiagram, type PowerDiagram } from '../../geometry/power/diagram';
import { livingSites, trimWalls, type Walls } from '../../geometry/power/trim';

/** The sites of one layer. A cell keeps its id from layer to layer; its place in these arrays may change. */
export interface Sites {
  readonly ids: Uint32Array;
  /** x, y pairs. */
  readonly sites: Float64Array;
  readonly weights: Float64Array;
}

/** A power diagram trimmed to a section of the part. */
export interface CellLayer extends Layer, Sites {
  /** Their sides are places in `ids`. */
  readonly walls: Walls;
  /** 1 for each site whose cell has a part in the section. */
  readonly living: Uint8Array;
}

/** A part divided into cells, layer by layer. */
export interface Cells {
  readonly kind: 'cells';
  readonly layers: readonly CellLayer[];
  /** The spanning tree that chose the growing cells, if there was one. */
  readonly tree?: Curves;
}

/** Counted in every layer. This many take about 1.5 GB with their tables. */
const MOST_CELLS = 4_000_000;

export function checkCellCount(seeds: number, layers: number): void {
  if (seeds === 0) throw new InputError('There are no seeds. Give it at least one point.');
  if (seeds * layers <= MOST_CELLS) return;
  throw new InputError(
    `${formatCount(seeds, 'cell')} in each of ${formatCount(layers, 'layer')} are over the limit of ` +
      `${formatNumber(MOST_CELLS)} in all. Use fewer seeds, larger cells or thicker layers.`,
  );
}

export function diagramOf({ sites, weights, region }: Layer & Sites): PowerDiagram {
  return powerDiagram(sites, weights, regionBox(region));
}

/** Trims the diagram of some sites to a layer. */
export function divideLayer(layer: Layer, sites: Sites) {
  const diagram = diagramOf({ ...layer, ...sites });
  const index = new RegionIndex(layer.region);
  const walls = trimWalls(diagram, index);
  const living = livingSites(diagram, sites, walls, layer.region);
  const cells: CellLayer = {
    z: layer.z,
    height: layer.height,
    region: layer.region,
    ...sites,
    walls,
    living,
  };
  return { cells, diagram, index };
}

export function livingCount({ living }: CellLayer): number {
  let count = 0;
  for (let site = 0; site < living.length; site++) count += living[site];
  return count;
}

/** The ids of the cells that have a part in any layer, in rising order. */
export function cellIds({ layers }: Cells): number[] {
  const lives: boolean[] = [];
  for (const { ids, living } of layers) {
    for (let site = 0; site < ids.length; site++) lives[ids[site]] ||= living[site] === 1;
  }
  return lives.flatMap((isLiving, id) => (isLiving ? [id] : []));
}

export function wallLength({ points }: Walls, wall: number): number {
  return length2(
    points[4 * wall + 2] - points[4 * wall],
    points[4 * wall + 3] - points[4 * wall + 1],
  );
}

export function wallCurves(layers: readonly CellLayer[]): Curves {
  const positions = new Float64Array(1.5 * sum(layers, (layer) => layer.walls.points.length));
  let start = 0;
  for (const { walls, z } of layers) {
    atHeight(walls.points, z, positions.subarray(start));
    start += 1.5 * walls.points.length;
  }
  return linesFrom(positions);
}

/** A row for each piece of wall, with the two cells that share it. */
export function neighborTable({ layers }: Cells): Table {
  const count = sum(layers, (layer) => layer.walls.sides.length / 2);
  const [heights, cells, neighbors, lengths] = [0, 1, 2, 3].map(() => new Float64Array(count));
  let row = 0;
  for (const { z, ids, walls } of layers) {
    for (let wall = 0; 2 * wall < walls.sides.length; wall++, row++) {
      heights[row] = z;
      cells[row] = ids[walls.sides[2 * wall]];
      neighbors[row] = ids[walls.sides[2 * wall + 1]];
      lengths[row] = wallLength(walls, wall);
    }
  }
  return createTable([
    { name: 'Z', unit: 'mm', values: heights },
    { name: 'Cell', values: cells },
    { name: 'Neighbor', values: neighbors },
    { name: 'Wall', unit: 'mm', values: lengths },
  ]);
}

function densityTable({ layers }: Cells): Table {
  const column = (value: (layer: CellLayer) => number) => Float64Array.from(layers, value);
  return createTable([
    { name: 'Z', unit: 'mm', values: column((layer) => layer.z) },
    {
      name: 'Area per cell',
      unit: 'mm²',
      values: column((layer) => regionArea(layer.region) / (livingCount(layer) || 1)),
    },
    { name: 'Cells', values: column(livingCount) },
  ]);
}

export function cellsFault({ layers }: Cells): string | undefined {
  return stackFault(layers, false, ({ region, ids, sites, weights, walls, living }) => {
    const lengths = [sites.length / 2, weights.length, living.length];
    if (lengths.some((length) => length !== ids.length)) return 'has arrays of unequal length';
    const isFinite = allFinite(weights) && allFinite(walls.points);
    return isFinite ? regionFault(region) : 'has a weight or a wall that is not finite';
  });
}

/** The cells with all that is reported of them. */
export function describeCells(cells: Cells) {
  return {
    cells,
    count: cellIds(cells).length,
    density: densityTable(cells),
  };
}
