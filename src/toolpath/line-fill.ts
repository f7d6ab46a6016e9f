import { direction, length2 } from '../base/math';
import { offset } from '../geometry/clipper';
import { islandsOf } from '../geometry/islands';
import type { Layer } from '../geometry/layers';
import { regionBox, rotateRegion, type Region } from '../geometry/region';
import { simplifyRegion } from '../geometry/simplify';
import { hatch, type Ruling } from './hatch';
import { MovesBuilder, type Moves } from './moves';
import { Role } from './roles';

export interface LineFillSettings {
  /** The share of the area to cover, from 0 to 1. */
  readonly density: number;
  readonly lineWidth: number;
  /** Degrees from the X axis on the first layer of the bed, and how much each layer adds. */
  readonly angle: number;
  readonly turn: number;
  readonly joined: boolean;
}

/** The boundary only guides the ends of hidden lines, so it may be coarser than a wall. */
const BOUNDARY_TOLERANCE = 0.02;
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

function isLongerThan(stroke: Float64Array, least: number): boolean {
  let length = 0;
  for (let at = 2; at < stroke.length && length <= least; at += 2) {
    length += length2(stroke[at] - stroke[at - 2], stroke[at + 1] - stroke[at - 1]);
  }
  return length > least;
}

/**
 * Fills a layer with parallel lines whose beads stay inside its region. Sparse lines sit on a grid
 * through the origin, so that they stack from layer to layer.
 */
export function planLineFill({ region, z, height }: Layer, settings: LineFillSettings): Moves {
  const { density, lineWidth, angle, turn, joined } = settings;
  const builder = new MovesBuilder();
  if (density <= 0) return builder.finish();

  const { cosine, sine } = direction(angle + turn * (Math.round(z / height) - 1));
  const centers = offset(simplifyRegion(region, BOUNDARY_TOLERANCE), -lineWidth / 2);
  const isSolid = density >= 1;

  for (const piece of isSolid ? islandsOf(centers) : [centers]) {
    const turned = rotateRegion(piece, cosine, -sine);
    const ruling = isSolid
      ? fitRuling(turned, lineWidth)
      : { origin: 0, spacing: lineWidth / density };
    const bead = isSolid
      ? { role: Role.solidFill, width: ruling.spacing }
      : { role: Role.infill, width: lineWidth };

    for (const stroke of hatch(turned, ruling, joined ? LONGEST_JOIN * ruling.spacing : -1)) {
      if (!isLongerThan(stroke, lineWidth / 2)) continue;
      for (let at = 0; at < stroke.length; at += 2) {
        const x = cosine * stroke[at] - sine * stroke[at + 1];
        const y = sine * stroke[at] + cosine * stroke[at + 1];
        if (at === 0) builder.travelTo(x, y, z);
        else builder.layTo(x, y, z, bead);
      }
    }
  }
  return builder.finish();
}
