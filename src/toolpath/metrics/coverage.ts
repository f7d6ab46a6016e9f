// How often each spot of a layer is covered by a bead, on a raster.

import { clamp, length2, shareNearest, square } from '../../base/math';
import type { Picture } from '../../base/picture';
import { boxAround, boxSize, uniteBoxes } from '../../geometry/box';
import { regionBox, type Region } from '../../geometry/plane/region';
import { hatch } from '../fill/hatch';
import { strokesOf, type Moves } from '../moves';

/** Not a whole number, so that beads side by side do not all meet the pixels alike. */
const PIXELS_PER_BEAD = 6.18;
const MOST_PIXELS = 16e6;

const COVERAGE_COLORS = { once: [176, 184, 196], bare: [47, 111, 237], again: [229, 72, 77] };

export class Coverage {
  private readonly pixel: number;
  private readonly left: number;
  private readonly front: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly passes: Uint8Array;
  /** How far along the beads the nozzle was when it last covered each pixel. */
  private readonly visits: Float32Array;
  private readonly inside: Uint8Array;

  constructor(moves: Moves, region: Region, lineWidth: number) {
    const box = uniteBoxes([regionBox(region), boxAround(moves.points)]);
    const [width, depth] = boxSize(box).map((size) => size + 2 * lineWidth);
    this.pixel = Math.max(lineWidth / PIXELS_PER_BEAD, Math.sqrt((width * depth) / MOST_PIXELS));
    [this.left, this.front] = box.min.map((least) =>
      Number.isFinite(least) ? least - lineWidth : 0,
    );
    [this.columns, this.rows] = [width, depth].map((size) => Math.ceil(size / this.pixel) + 1);
    this.passes = new Uint8Array(this.columns * this.rows);
    this.visits = new Float32Array(this.passes.length);
    this.inside = this.maskOf(region);

    let gone = 0;
    for (const { first, last } of strokesOf(moves)) {
      gone += 10 * lineWidth;
      for (let move = first + 1; move <= last; move++) gone += this.paintMove(moves, move, gone);
    }
  }

  /** In mm², within a part of the region: what no bead covers, what is covered again, and all of it. Beads outside count as excess. */
  measure(within?: Region): { bare: number; excess: number; area: number } {
    const { passes, inside } = this;
    const counted = within ? this.maskOf(within) : inside;
    let [bare, excess, area] = [0, 0, 0];
    for (let at = 0; at < passes.length; at++) {
      if (!inside[at] && !within) excess += passes[at];
      if (!inside[at] || !counted[at]) continue;
      area++;
      if (passes[at] === 0) bare++;
      else excess += passes[at] - 1;
    }
    const scale = this.pixel * this.pixel;
    return { bare: scale * bare, excess: scale * excess, area: scale * area };
  }

  picture(): Picture {
    const pixels = new Uint8Array(4 * this.passes.length);
    this.passes.forEach((passes, at) => {
      const excess = passes - this.inside[at];
      if (passes === 0 && excess === 0) return;
      pixels.set(COVERAGE_COLORS[excess === 0 ? 'once' : excess < 0 ? 'bare' : 'again'], 4 * at);
      pixels[4 * at + 3] = 255;
    });
    return { kind: 'picture', width: this.columns, height: this.rows, pixels };
  }

  private maskOf(region: Region): Uint8Array {
    const mask = new Uint8Array(this.passes.length);
    for (const [fromX, y, toX] of hatch(region, { origin: this.front, spacing: this.pixel }, -1)) {
      const start = Math.round((y - this.front) / this.pixel) * this.columns;
      const [from, to] = [fromX, toX].map((x) => start + Math.ceil((x - this.left) / this.pixel));
      mask.fill(1, Math.min(from, to), Math.max(from, to));
    }
    return mask;
  }

  /** Paints a bead with round ends, and gives its length. One that only goes on around a corner covers nothing again. */
  private paintMove({ points, widths }: Moves, move: number, gone: number): number {
    const { pixel, columns, passes, visits } = this;
    const x = (points[3 * move - 3] - this.left) / pixel;
    const y = (points[3 * move - 2] - this.front) / pixel;
    const alongX = (points[3 * move] - points[3 * move - 3]) / pixel;
    const alongY = (points[3 * move + 1] - points[3 * move - 2]) / pixel;
    const [length, radius] = [pixel * length2(alongX, alongY), widths[move] / 2 / pixel];

    const lastRow = Math.min(Math.max(y, y + alongY) + radius, this.rows - 1);
    for (
      let row = Math.max(Math.ceil(Math.min(y, y + alongY) - radius), 0);
      row <= lastRow;
      row++
    ) {
      const low = alongY === 0 ? x : x + alongX * clamp((row - radius - y) / alongY, 0, 1);
      const high =
        alongY === 0 ? x + alongX : x + alongX * clamp((row + radius - y) / alongY, 0, 1);
      const lastColumn = Math.min(Math.max(low, high) + radius, columns - 1);
      for (
        let column = Math.max(Math.ceil(Math.min(low, high) - radius), 0);
        column <= lastColumn;
        column++
      ) {
        const share = shareNearest(column - x, row - y, alongX, alongY);
        if (
          square(column - x - share * alongX) + square(row - y - share * alongY) >=
          radius * radius
        )
          continue;
        const at = row * columns + column;
        if (gone + share * length - visits[at] > widths[move] && passes[at] < 255) passes[at]++;
        visits[at] = gone + share * length;
      }
    }
    return length;
  }
}
