import { startOf } from '../../base/arrays';
import { boxSize } from '../box';
import { regionBox, type Region } from './region';

export const Tile = { outside: 0, inside: 1, boundary: 2 } as const;

const TILES_ACROSS = 40;

/** A coarse picture of a region, which settles most queries without a look at its edges. */
export class RegionTiles {
  private readonly states = new Uint8Array(TILES_ACROSS * TILES_ACROSS);
  private readonly left: number;
  private readonly front: number;
  private readonly tilesPerUnit: number;

  constructor(region: Region, contains: (x: number, y: number) => boolean) {
    const box = regionBox(region);
    // A rim of empty tiles stands for everything beyond the region's box.
    const size = (Math.max(...boxSize(box)) || 1) / (TILES_ACROSS - 3);
    [this.left, this.front] = box.min.map((low) => (Number.isFinite(low) ? low - 1.5 * size : 0));
    this.tilesPerUnit = 1 / size;
    this.markBoundary(region);

    this.markInside((column, row) =>
      contains(this.left + (column + 0.5) * size, this.front + (row + 0.5) * size),
    );
  }

  /** What all the tiles under the box between two points are; `boundary` if any is. */
  classify(fromX: number, fromY: number, toX: number, toY: number): number {
    const left = this.tileAt(Math.min(fromX, toX) - this.left);
    const right = this.tileAt(Math.max(fromX, toX) - this.left);
    const front = this.tileAt(Math.min(fromY, toY) - this.front);
    const back = this.tileAt(Math.max(fromY, toY) - this.front);
    for (let row = front * TILES_ACROSS; row <= back * TILES_ACROSS; row += TILES_ACROSS) {
      for (let tile = row + left; tile <= row + right; tile++) {
        if (this.states[tile] === Tile.boundary) return Tile.boundary;
      }
    }
    return this.states[front * TILES_ACROSS + left];
  }

  /** A tile is like any neighbor that the boundary does not pass through, so few need a test. */
  private markInside(isInside: (column: number, row: number) => boolean): void {
    const { states } = this;
    for (let tile = TILES_ACROSS; tile < states.length; tile++) {
      if (states[tile] === Tile.boundary) continue;
      const beside =
        states[tile - 1] === Tile.boundary ? states[tile - TILES_ACROSS] : states[tile - 1];
      states[tile] =
        beside === Tile.boundary
          ? Number(isInside(tile % TILES_ACROSS, (tile / TILES_ACROSS) | 0))
          : beside;
    }
  }

  private markBoundary({ points, ends }: Region): void {
    for (let ring = 0; ring < ends.length; ring++) {
      for (
        let to = 2 * startOf(ends, ring), from = 2 * ends[ring] - 2;
        to < 2 * ends[ring];
        from = to, to += 2
      ) {
        const left = this.tileAt(Math.min(points[from], points[to]) - this.left);
        const right = this.tileAt(Math.max(points[from], points[to]) - this.left);
        const back = this.tileAt(Math.max(points[from + 1], points[to + 1]) - this.front);
        for (
          let row = this.tileAt(Math.min(points[from + 1], points[to + 1]) - this.front);
          row <= back;
          row++
        ) {
          for (let column = left; column <= right; column++)
            this.states[row * TILES_ACROSS + column] = Tile.boundary;
        }
      }
    }
  }

  private tileAt(distance: number): number {
    return Math.min(Math.max(distance * this.tilesPerUnit, 0), TILES_ACROSS - 1) | 0;
  }
}
