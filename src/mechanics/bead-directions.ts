import { range } from '../base/arrays';
import { direction } from '../base/math';
import { directionsOnCells, type DirectionField } from '../geometry/field/direction-field';
import { DENSITY } from '../geometry/field/grid-field';
import { cellCenter } from '../geometry/grid/grid';
import type { Layers } from '../geometry/layers/layers';
import { LineSearch } from '../geometry/plane/line-search';
import { ringsOf } from '../geometry/plane/region';
import type { Domain } from './domain';

/** In each cell, the way that beads run: along the nearest edge of its own layer if that is within `crust`, and else at an angle from X. */
export function beadDirections(
  { grid, inside }: Domain,
  { layers }: Layers,
  crust: number,
  angle: number,
): DirectionField {
  const directions = new Float64Array(3 * inside.length);
  const perPlane = grid.counts[0] * grid.counts[1];
  const { cosine, sine } = direction(angle);
  for (const plane of range(grid.counts[2])) {
    const height = cellCenter(grid, plane * perPlane)[2];
    const layer = layers.find(({ z }) => z >= height) ?? layers.at(-1);
    const edges = new LineSearch(
      layer
        ? ringsOf(layer.region).map((ring) => Float64Array.from([...ring, ring[0], ring[1]]))
        : [],
    );
    for (let cell = plane * perPlane; cell < (plane + 1) * perPlane; cell++) {
      const [x, y] = cellCenter(grid, cell);
      const distance = edges.distance(x, y);
      directions.set(
        distance <= crust && distance < Infinity ? [edges.normalY, -edges.normalX] : [cosine, sine],
        3 * cell,
      );
    }
  }
  return directionsOnCells(
    { grid, inside, values: Float64Array.from(inside), name: DENSITY, unit: '' },
    directions,
  );
}
