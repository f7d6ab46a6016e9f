// Casts rays through solid cells. Their faces would make every slope a ceiling, so the normals are given.

import { byAxis, type Triple } from '../box';
import { cellCenter, type Grid } from '../grid/grid';
import { ColumnCounter, frameOf, pointIn, steepestDip, type Frame, type Supports } from './columns';

export interface GridCast {
  readonly solid: ArrayLike<number>;
  /** By cell, how far its outward unit normal points down. */
  readonly dips: ArrayLike<number>;
  readonly overhang: number;
  /** The cell that a column carries, and that on which it stands, or -1. */
  visit?(top: number, bottom: number): void;
}

/** Even steps along a direction. */
interface Span {
  readonly start: number;
  readonly count: number;
  readonly pitch: number;
}

/** Steps of about a cell that cover the domain. */
function spanAlong(way: Triple, grid: Grid, inside: Uint8Array): Span {
  let [low, high] = [Infinity, -Infinity];
  inside.forEach((isInside, cell) => {
    if (!isInside) return;
    const center = cellCenter(grid, cell);
    const place = way[0] * center[0] + way[1] * center[1] + way[2] * center[2];
    low = Math.min(low, place);
    high = Math.max(high, place);
  });
  const extents = byAxis((axis) => Math.abs(way[axis]) * grid.cell[axis]);
  const width = extents[0] + extents[1] + extents[2];
  const count = Math.round((high - low + width) / Math.max(...extents));
  return { start: low - width / 2, count, pitch: (high - low + width) / count };
}

function placeIn({ start, pitch }: Span, step: number): number {
  return start + (step + 0.5) * pitch;
}

/** The cell that holds a point, or -1. */
function cellAt({ origin, cell, counts }: Grid, point: Triple): number {
  const indices = byAxis((axis) => Math.floor((point[axis] - origin[axis]) / cell[axis]));
  return indices.every((index, axis) => index >= 0 && index < counts[axis])
    ? indices[0] + counts[0] * (indices[1] + counts[1] * indices[2])
    : -1;
}

/** Where the rays run is worked out once. The plate touches the lowest cell of the domain. */
export class GridCaster {
  /** Along each ray in turn, the cell at each step from the plate up, or -1. */
  private readonly cells: Int32Array;
  private readonly steps: number;
  private readonly pitches: Triple;

  constructor(grid: Grid, inside: Uint8Array, build: Triple) {
    const inSpace = frameOf(build);
    const [, , up] = inSpace;
    const frame: Frame = grid.dimensions === 2 ? [[up[1], -up[0], 0], [0, 0, 1], up] : inSpace;
    const spans = frame.map((way) => spanAlong(way, grid, inside));
    const [across, along, upward] = spans;
    this.steps = upward.count;
    this.pitches = byAxis((axis) => spans[axis].pitch);

    this.cells = new Int32Array(across.count * along.count * upward.count).map((_, entry) => {
      const ray = Math.floor(entry / upward.count);
      const x = placeIn(across, ray % across.count);
      const y = placeIn(along, Math.floor(ray / across.count));
      return cellAt(grid, pointIn(frame, x, y, placeIn(upward, entry % upward.count)));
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
