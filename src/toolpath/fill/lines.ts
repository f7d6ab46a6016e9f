// Straight lines in one direction, of which several patterns, bridges and supports are made.

import { direction, length2 } from '../../base/math';
import { islandsOf } from '../../geometry/plane/islands';
import { regionBox, rotateRegion, type Region } from '../../geometry/plane/region';
import type { Bead, MovesBuilder } from '../moves';
import { hatch, type Ruling } from './hatch';

export interface Lines {
  /** Degrees from the X axis. */
  readonly angle: number;
  readonly joined: boolean;
  readonly z: number;
  readonly bead: Bead;
}

/** In line spacings. A longer join would add more plastic than the travel that it saves is worth. */
const LONGEST_JOIN = 4;
/** With fewer lines than this, stretching them to fit would make a bead too wide for the nozzle. */
const FEWEST_LINES_TO_FIT = 4;

/** Spreads solid lines evenly over an island, so that no gap is left along its last edge. */
function fitRuling(island: Region, lineWidth: number): Ruling {
  const { min, max } = regionBox(island);
  const depth = max[1] - min[1];
  const count = Math.floor(depth / lineWidth + 1e-6) + 1;
  // The outermost lines are kept a hair inside, or rounding would decide whether they exist.
  const fitted = Math.max((depth + lineWidth) / count, lineWidth);
  const wanted = count < FEWEST_LINES_TO_FIT ? lineWidth : fitted;
  const spacing = count > 1 ? Math.min(wanted, (depth - 1e-4) / (count - 1)) : wanted;
  return { origin: (min[1] + max[1] - (count - 1) * spacing) / 2, spacing };
}

export function isLongerThan(stroke: ArrayLike<number>, least: number): boolean {
  let length = 0;
  for (let at = 2; at < stroke.length && length <= least; at += 2) {
    length += length2(stroke[at] - stroke[at - 2], stroke[at + 1] - stroke[at - 1]);
  }
  return length > least;
}

function layRuling(builder: MovesBuilder, turned: Region, ruling: Ruling, lines: Lines): void {
  const { cosine, sine } = direction(lines.angle);
  const { z, bead } = lines;
  for (const stroke of hatch(turned, ruling, lines.joined ? LONGEST_JOIN * ruling.spacing : -1)) {
    if (!isLongerThan(stroke, bead.width / 2)) continue;
    for (let at = 0; at < stroke.length; at += 2) {
      const x = cosine * stroke[at] - sine * stroke[at + 1];
      const y = sine * stroke[at] + cosine * stroke[at + 1];
      if (at === 0) builder.travelTo(x, y, z);
      else builder.layTo(x, y, z, bead);
    }
  }
}

/** Turns a region so that lines at `angle` run along X. */
export function turnLevel(region: Region, angle: number): Region {
  const { cosine, sine } = direction(angle);
  return rotateRegion(region, cosine, -sine);
}

/** Lines on a grid through the origin, so that they stack. Their center lines keep within `centers`. */
export function laySparseLines(
  builder: MovesBuilder,
  centers: Region,
  spacing: number,
  lines: Lines,
): void {
  layRuling(builder, turnLevel(centers, lines.angle), { origin: 0, spacing }, lines);
}

export function laySolidLines(builder: MovesBuilder, centers: Region, lines: Lines): void {
  for (const island of islandsOf(centers)) {
    const turned = turnLevel(island, lines.angle);
    const ruling = fitRuling(turned, lines.bead.width);
    layRuling(builder, turned, ruling, {
      ...lines,
      bead: { role: lines.bead.role, width: ruling.spacing },
    });
  }
}
