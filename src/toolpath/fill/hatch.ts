import { startOf } from '../../base/arrays';
import { bucketItems, sortIntoBuckets } from '../../base/buckets';
import { length2 } from '../../base/math';
import type { Region } from '../../geometry/plane/region';

/** Horizontal lines at y = `origin` + n × `spacing`, for every whole n. */
export interface Ruling {
  readonly origin: number;
  readonly spacing: number;
}

/** Where a line meets the boundary. */
interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly line: number;
  /** The boundary point before it, and the points that its ring runs from and to. */
  readonly edge: number;
  readonly ring: { readonly start: number; readonly end: number };
  /** Its neighbors along the boundary, and the other end of its piece of line. */
  ahead: number;
  behind: number;
  across: number;
  used: boolean;
}

function addRingCrossings(
  points: Float64Array,
  ring: Crossing['ring'],
  { origin, spacing }: Ruling,
  crossings: Crossing[],
): void {
  const first = crossings.length;
  const lineBelow = (point: number) => Math.floor((points[2 * point + 1] - origin) / spacing);

  for (let edge = ring.start; edge < ring.end; edge++) {
    const next = edge + 1 < ring.end ? edge + 1 : ring.start;
    const [from, to] = [lineBelow(edge), lineBelow(next)];
    for (let step = 0; step < Math.abs(to - from); step++) {
      const line = to > from ? from + 1 + step : from - step;
      const y = origin + line * spacing;
      const share = (y - points[2 * edge + 1]) / (points[2 * next + 1] - points[2 * edge + 1]);
      const x = points[2 * edge] + share * (points[2 * next] - points[2 * edge]);
      const [ahead, behind] = [crossings.length + 1, crossings.length - 1];
      crossings.push({ x, y, line, edge, ring, ahead, behind, across: -1, used: false });
    }
  }

  if (crossings.length === first) return;
  crossings[first].behind = crossings.length - 1;
  crossings[crossings.length - 1].ahead = first;
}

/** Pairs the crossings of each line from left to right. Returns the left ends, lowest line first. */
function pairCrossings(crossings: readonly Crossing[]): number[] {
  const lowest = crossings.reduce((line, crossing) => Math.min(line, crossing.line), Infinity);
  const highest = crossings.reduce((line, crossing) => Math.max(line, crossing.line), -Infinity);
  const lines = sortIntoBuckets(highest - lowest + 1, (put) => {
    crossings.forEach((crossing, index) => put(crossing.line - lowest, index));
  });

  const leftEnds: number[] = [];
  for (let line = 0; line <= highest - lowest; line++) {
    const row = bucketItems(lines, line);
    if (row.length > 2) row.sort((a, b) => crossings[a].x - crossings[b].x || a - b);
    for (let index = 0; index < row.length; index += 2) {
      crossings[row[index]].across = row[index + 1];
      crossings[row[index + 1]].across = row[index];
      leftEnds.push(row[index]);
    }
  }
  return leftEnds;
}

/** Walks pieces of line and the stretches of boundary between them. */
class Zigzag {
  private trail: number[] = [];

  constructor(
    private readonly points: Float64Array,
    private readonly crossings: readonly Crossing[],
    private readonly longestJoin: number,
  ) {}

  /** Goes on from a line's end for as long as an unused line is near. Returns x, y pairs. */
  extend(end: Crossing): number[] {
    const { crossings } = this;
    this.trail = [];
    this.add(end.x, end.y);

    for (let at: Crossing | undefined = end; at;) {
      // Always sweeping upward first leaves no single lines behind to come back for.
      const forward: boolean = crossings[at.ahead].line >= crossings[at.behind].line;
      const next: Crossing | undefined = this.join(at, forward) ?? this.join(at, !forward);
      at = next && crossings[next.across];
      if (!next || !at) break;
      next.used = at.used = true;
      this.add(at.x, at.y);
    }
    return this.trail;
  }

  /** Follows the boundary to the next crossing, unless that is used or too far. */
  private join(from: Crossing, forward: boolean): Crossing | undefined {
    const { points, trail } = this;
    const to = this.crossings[forward ? from.ahead : from.behind];
    if (to.used) return undefined;

    const mark = trail.length;
    const { start, end } = from.ring;
    const size = end - start;
    const corners = ((forward ? to.edge - from.edge : from.edge - to.edge) + size) % size;
    let length = 0;
    for (let step = 0; step < corners && length <= this.longestJoin; step++) {
      const point = start + ((from.edge - start + size + (forward ? step + 1 : -step)) % size);
      length += this.add(points[2 * point], points[2 * point + 1]);
    }
    length += this.add(to.x, to.y);

    if (length <= this.longestJoin) return to;
    trail.length = mark;
    return undefined;
  }

  /** Returns how far the point is from the one before. */
  private add(x: number, y: number): number {
    const { trail } = this;
    const before = trail.push(x, y) - 4;
    return before >= 0 ? length2(x - trail[before], y - trail[before + 1]) : 0;
  }
}

/** The points of `backward` from last to first, then those of `forward`. */
function spliceTrails(backward: readonly number[], forward: readonly number[]): Float64Array {
  const stroke = new Float64Array(backward.length + forward.length);
  for (let index = 0; index < backward.length; index += 2) {
    stroke[index] = backward[backward.length - 2 - index];
    stroke[index + 1] = backward[backward.length - 1 - index];
  }
  stroke.set(forward, backward.length);
  return stroke;
}

/**
 * Clips horizontal lines to a region, and joins their ends along its boundary wherever that takes
 * at most `longestJoin`. Returns the strokes as x, y pairs.
 */
export function hatch(region: Region, ruling: Ruling, longestJoin: number): Float64Array[] {
  const { points, ends } = region;
  const crossings: Crossing[] = [];
  ends.forEach((end, ring) => {
    addRingCrossings(points, { start: startOf(ends, ring), end }, ruling, crossings);
  });
  if (crossings.length === 0) return [];

  const zigzag = new Zigzag(points, crossings, longestJoin);
  const strokes: Float64Array[] = [];
  for (const leftEnd of pairCrossings(crossings)) {
    const left = crossings[leftEnd];
    const right = crossings[left.across];
    if (left.used) continue;
    left.used = right.used = true;
    const forward = zigzag.extend(right);
    strokes.push(spliceTrails(zigzag.extend(left), forward));
  }
  return strokes;
}
