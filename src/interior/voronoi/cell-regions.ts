import type { Layer } from '../../geometry/layers/layers';
import { offset } from '../../geometry/plane/clipper';
import { isEmptyRegion, type Region } from '../../geometry/plane/region';
import { cellTrimmer } from '../../geometry/power/trim';
import { diagramOf, type CellLayer } from './cells';

export interface CellRegion {
  readonly id: number;
  readonly region: Region;
}

/** What is left of each cell within `area`, once it has drawn back from all its sides by `inset`. */
export function insetCells(layer: CellLayer, area: Region, inset: number): CellRegion[] {
  if (isEmptyRegion(area)) return [];
  const trim = cellTrimmer(diagramOf(layer), area);
  return [...layer.ids]
    .flatMap((id, site) => (layer.living[site] ? [{ id, region: offset(trim(site), -inset) }] : []))
    .filter(({ region }) => !isEmptyRegion(region));
}

/** Turns the cells of each layer into the layers of each cell. */
export function stacksByCell(
  levels: readonly Layer[],
  regions: readonly CellRegion[][],
): Layer[][] {
  const stacks = new Map<number, Layer[]>();
  levels.forEach(({ z, height }, level) => {
    for (const { id, region } of regions[level]) {
      if (!stacks.get(id)?.push({ z, height, region })) stacks.set(id, [{ z, height, region }]);
    }
  });
  return [...stacks.values()];
}
