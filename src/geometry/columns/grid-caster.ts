// Casts rays through solid cells. Their faces would make every slope a ceiling, so the normals are given.

import { range } from '../../base/arrays';
import { byAxis, type Triple } from '../box';
import { cellCenter, stridesOf, type Grid } from '../grid';
import { ColumnCounter, frameOf, steepestDip, type Supports } from './columns';

export interface GridCast {
  readonly solid: ArrayLike<number>;
  /** By cell, how far its outward unit normal points down. */
  readonly dips: ArrayLike<number>;
  readonly overhang: number;
  /** The cell that a column carries, and that on which it stands, or -1. */
  visit?(top: number, bottom: number): void;
}

/** Where the rays run is worked out once. The plate touches the lowest cell of the domain. */
export class GridCaster {
  /** Along each ray in turn, the cell at each step from the plate up, or -1. */
  private readonly cells: Int32Array;
  private readonly steps: number;
  private readonly pitches: Triple;

  constructor(grid: Grid, inside: Uint8Array, build: Triple) {
    const { counts, cell, origin, dimensions } = grid;
    const [, , up] = frameOf(build);
    const frame =
      dimensions === 2 ? ([[up[1], -up[0], 0], [0, 0, 1], up] as const) : frameOf(build);
    const extents = frame.map((way) => range(3).map((axis) => Math.abs(way[axis]) * cell[axis]));
    const spans = frame.map((way, index) => {
      let [low, high] = [Infinity, -Infinity];
      inside.forEach((isInside, number) => {
        const center = cellCenter(grid, number);
        const place = way[0] * center[0] + way[1] * center[1] + way[2] * center[2];
        if (isInside) [low, high] = [Math.min(low, place), Math.max(high, place)];
      });
      const width = extents[index][0] + extents[index][1] + extents[index][2];
      const count = Math.round((high - low + width) / Math.max(...extents[index]));
      return { start: low - width / 2, count, pitch: (high - low + width) / count };
    });
    this.steps = spans[2].count;
    this.pitches = byAxis((axis) => spans[axis].pitch);

    const strides = stridesOf(counts);
    this.cells = new Int32Array(spans[0].count * spans[1].count * this.steps).map((_, entry) => {
      const ray = Math.floor(entry / this.steps);
      const places = [
        ray % spans[0].count,
        Math.floor(ray / spans[0].count),
        entry % this.steps,
      ].map((index, way) => spans[way].start + (index + 0.5) * spans[way].pitch);
      const indices = byAxis((axis) =>
        Math.floor(
          (places[0] * frame[0][axis] +
            places[1] * frame[1][axis] +
            places[2] * frame[2][axis] -
            origin[axis]) /
            cell[axis],
        ),
      );
      return indices.every((index, axis) => index >= 0 && index < counts[axis])
        ? indices[0] + indices[1] * strides[1] + indices[2] * strides[2]
        : -1;
    });
  }

  cast({ solid, dips, overhang, visit }: GridCast): Supports {
    const { cells, steps, pitches } = this;
    const steepest = steepestDip(overhang);
    const counter = new ColumnCounter(0, pitches[0] * pitches[1], 0);
    let [top, bottom] = [-1, -1];
    const report = visit && (() => visit(top, bottom));
    for (let first = 0; first < cells.length; first += steps) {
      counter.startRay();
      bottom = -1;
      for (let step = 0, last = -1; step < steps; step++) {
        top = cells[first + step] >= 0 && solid[cells[first + step]] ? cells[first + step] : -1;
        if (top >= 0 && last < 0) counter.enter(step * pitches[2], dips[top] > steepest, report);
        if (top < 0 && last >= 0) {
          counter.leave(step * pitches[2]);
          bottom = last;
        }
        last = top;
      }
    }
    return { volume: counter.volume, onPart: counter.onPart, touched: counter.touched };
  }
}
