import { InputError } from '../../base/errors';
import { formatCount } from '../../base/wording';
import { curvesFrom, joinCurves, outlineCurves, type Curves } from '../../geometry/curves';
import type { Region } from '../../geometry/plane/region';
import { cellTrimmer } from '../../geometry/power/trim';
import { diagramOf, wallCurves, type CellLayer, type Cells } from './cells';

export const CELL_VIEWS = ['all', 'layer', 'cell', 'neighbors', 'neighbor', 'tree'] as const;

export interface CellView {
  readonly show: (typeof CELL_VIEWS)[number];
  /** Counted from 1, as the layer slider does. */
  readonly layer: number;
  readonly cell: number;
  readonly neighbor: number;
}

/** The places of the sites that share a wall with this one, in the order of their ids. */
function neighborsOf({ walls: { sides } }: CellLayer, site: number): number[] {
  const across = [...sides].filter((_, side) => sides[side ^ 1] === site);
  return [...new Set(across)].toSorted((first, second) => first - second);
}

function chooseSites(layer: CellLayer, view: CellView): number[] {
  const living = [...layer.ids.keys()].filter((site) => layer.living[site]);
  if (view.show === 'layer') return living;

  const site = living.find((place) => layer.ids[place] === view.cell);
  if (site === undefined) {
    const some = living.slice(0, 8).map((place) => layer.ids[place]);
    throw new InputError(
      `Cell ${view.cell} has no part in layer ${view.layer}. Among those that do: ${some.join(', ')}.`,
    );
  }
  if (view.show === 'cell') return [site];

  const neighbors = neighborsOf(layer, site);
  if (view.show === 'neighbors') return neighbors;
  if (view.neighbor < neighbors.length) return [neighbors[view.neighbor]];
  throw new InputError(
    `Cell ${view.cell} has ${formatCount(neighbors.length, 'neighbor')} there, counted from 0.`,
  );
}

export function viewCells(
  cells: Cells,
  view: CellView,
): { curves: Curves; regions: Region[]; ids: number[] } {
  if (view.show === 'all') return { curves: wallCurves(cells.layers), regions: [], ids: [] };
  if (view.show === 'tree') return { curves: cells.tree ?? curvesFrom([]), regions: [], ids: [] };

  const layer = cells.layers.at(view.layer - 1);
  if (!layer)
    throw new InputError(`Layer is ${view.layer}, but there are only ${cells.layers.length}.`);
  const sites = chooseSites(layer, view);
  const regions = sites.map(cellTrimmer(diagramOf(layer), layer.region));
  const curves = joinCurves(regions.map((region) => outlineCurves(region, layer.z)));
  return { curves, regions, ids: sites.map((site) => layer.ids[site]) };
}
