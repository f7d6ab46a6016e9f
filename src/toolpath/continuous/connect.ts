// Connected Fermat spirals, as Zhao and others named them. A corridor is cut straight across a nest of
// contours, and each is tied to the next but one, so that the line winds in on every other contour and out
// on the rest. That makes one line of all that the corridor crosses; corridors are cut until one is left.

import { range } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { length2, shareNearest } from '../../base/math';
import { gatherLines, PieceGrid, type Lines } from '../../geometry/plane/piece-grid';
import { ringsOf, type Region } from '../../geometry/plane/region';
import {
  closeRing,
  crossingShare,
  divideLine,
  Track,
  type PlanePoint,
} from '../../geometry/plane/track';
import type { Lanes } from './contours';
import { Weave, type Gap } from './weave';

/** Where a corridor crosses a track. */
interface Crossing {
  readonly track: number;
  readonly place: number;
  /** 1 if the track runs from the corridor's right to its left, or else 0. */
  readonly leftEnd: number;
  /** The sine of the angle between the two. */
  readonly squareness: number;
  /** How far it is from the crossing before. */
  readonly distance: number;
}

interface Attempt {
  /** 1 to cut outward from a contour, and -1 inward. */
  readonly way: number;
  /** In spacings: half the corridor's width, and the longest step from one track to the next. */
  readonly half: number;
  readonly reach: number;
  /** Takes only corridors that cross every track squarely, where it is straight. */
  readonly isNeat: boolean;
}

/** From the best looking to the most sure. */
const ATTEMPTS: readonly Attempt[] = [
  { way: 1, half: 1, reach: 1.6, isNeat: true },
  { way: 1, half: 0.7, reach: 1.6, isNeat: false },
  { way: -1, half: 1, reach: 2.1, isNeat: false },
  { way: 1, half: 0.2, reach: 4, isNeat: false },
  { way: -1, half: 0.2, reach: 4, isNeat: false },
];

const NEAT = 0.93;
const LEAST_SQUARENESS = 0.6;
/** In mm: a ray starts this far off its track. */
const NUDGE = 1e-6;

/** Which ends are tied, by the number of the crossing and 1 for the left or 0 for the right. */
function tiesAcross(
  count: number,
): (readonly [from: number, fromSide: number, to: number, toSide: number])[] {
  return [
    [0, 1, 1, 1],
    [count - 2, 0, count - 1, 0],
    ...range(count - 2).map((index) => [index, 0, index + 2, 1] as const),
  ];
}

class Connector {
  readonly weave: Weave;
  private readonly lines: Lines;
  private readonly grid: PieceGrid;
  private readonly joined: DisjointSets;
  private apart: number;
  private readonly ray = new Float64Array(4);

  /** `fences` may not be crossed, and are numbered after the tracks. `widest` limits half a gap, by track. */
  constructor(
    private readonly tracks: readonly Track[],
    fences: readonly Float64Array[],
    private readonly widest: readonly number[],
    private readonly spacing: number,
  ) {
    this.weave = new Weave(tracks);
    this.lines = gatherLines([...tracks.map(({ points }) => points), ...fences]);
    this.grid = new PieceGrid(this.lines, 2 * spacing);
    this.joined = new DisjointSets(tracks.length);
    this.apart = tracks.length;
  }

  /** Cuts from a track wherever that leads to a line that it is not yet part of. */
  cutFrom(track: number, attempt: Attempt): void {
    const { points, places } = this.tracks[track];
    for (let piece = 0; piece + 1 < places.length && this.apart > 1; piece++) {
      const scale = attempt.way / (places[piece + 1] - places[piece]);
      const at = 2 * piece;
      const heading: PlanePoint = [
        scale * (points[at + 3] - points[at + 1]),
        scale * (points[at] - points[at + 2]),
      ];
      const start: PlanePoint = [
        (points[at] + points[at + 2]) / 2,
        (points[at + 1] + points[at + 3]) / 2,
      ];
      const onward = this.crossingsFrom(track, start, heading, attempt);
      if (onward.length === 0) continue;
      const own = {
        track,
        place: this.tracks[track].placeOn(piece, 0.5),
        leftEnd: Number(attempt.way > 0),
        squareness: 1,
        distance: 0,
      };
      const crossings = [own, ...onward];
      if (!this.tryCorridor(crossings, attempt) && !attempt.isNeat && onward.length > 1)
        this.tryCorridor(crossings.slice(0, 2), attempt);
    }
  }

  /** Goes on for as long as each track that it meets belongs to another line. */
  private crossingsFrom(
    track: number,
    [x, y]: PlanePoint,
    heading: PlanePoint,
    { reach }: Attempt,
  ): Crossing[] {
    const crossings: Crossing[] = [];
    const met = [this.joined.find(track)];
    for (let gone = NUDGE; ;) {
      const next = this.firstCrossing(
        x + gone * heading[0],
        y + gone * heading[1],
        heading,
        reach * this.spacing,
      );
      if (!next || next.squareness < LEAST_SQUARENESS || met.includes(this.joined.find(next.track)))
        return crossings;
      met.push(this.joined.find(next.track));
      crossings.push(next);
      gone += next.distance + NUDGE;
    }
  }

  private firstCrossing(
    x: number,
    y: number,
    [headingX, headingY]: PlanePoint,
    reach: number,
  ): Crossing | undefined {
    const { ray, grid } = this;
    const { points, owners, starts } = this.lines;
    ray[0] = x;
    ray[1] = y;
    ray[2] = x + reach * headingX;
    ray[3] = y + reach * headingY;
    let piece = -1;
    let least = Infinity;
    for (let index = grid.searchAlong(ray, 0, 1) - 1; index >= 0; index--) {
      const share = crossingShare(ray, 0, 1, points, grid.found[index], grid.found[index] + 1);
      if (share < 0 || share >= least) continue;
      least = share;
      piece = grid.found[index];
    }
    if (piece < 0 || owners[piece] >= this.tracks.length) return undefined;

    const track = owners[piece];
    const alongX = points[2 * piece + 2] - points[2 * piece];
    const alongY = points[2 * piece + 3] - points[2 * piece + 1];
    const sine = (headingX * alongY - headingY * alongX) / length2(alongX, alongY);
    const share = shareNearest(
      x + least * reach * headingX - points[2 * piece],
      y + least * reach * headingY - points[2 * piece + 1],
      alongX,
      alongY,
    );
    return {
      track,
      place: this.tracks[track].placeOn(piece - starts[track], share),
      leftEnd: Number(sine > 0),
      squareness: Math.abs(sine),
      distance: least * reach,
    };
  }

  private tryCorridor(crossings: readonly Crossing[], attempt: Attempt): boolean {
    const gaps = crossings.map(({ track, place }, index): Gap => {
      // A turn back takes less room than a step across.
      const isEnd = index === 0 || index === crossings.length - 1;
      return {
        track,
        place,
        half: Math.min(
          Math.min(attempt.half, isEnd ? 0.5 : 1) * this.spacing,
          this.widest[track],
          this.tracks[track].length / 6,
        ),
      };
    });
    if (!gaps.every((gap) => this.weave.hasRoomFor(gap, gap.half))) return false;
    const endOf = (index: number, side: number) => Number(side === crossings[index].leftEnd);
    const pointOf = (index: number, side: number) =>
      this.tracks[gaps[index].track].pointAt(
        gaps[index].place + (2 * endOf(index, side) - 1) * gaps[index].half,
      );
    const isNeatAt = (index: number) => {
      const [fromX, fromY] = pointOf(index, 0);
      const [toX, toY] = pointOf(index, 1);
      return (
        index === 0 ||
        Math.min(
          crossings[index].squareness,
          length2(toX - fromX, toY - fromY) / (2 * gaps[index].half),
        ) > NEAT
      );
    };
    if (attempt.isNeat && !range(gaps.length).every(isNeatAt)) return false;
    const ties = tiesAcross(gaps.length);
    if (
      !ties.every(([from, fromSide, to, toSide]) =>
        this.isClear(pointOf(from, fromSide), pointOf(to, toSide), gaps.slice(from, to + 1)),
      )
    )
      return false;

    const ends = gaps.map((gap) => this.weave.open(gap));
    for (const [from, fromSide, to, toSide] of ties)
      this.weave.tie(ends[from] + endOf(from, fromSide), ends[to] + endOf(to, toSide));
    for (const { track } of gaps) this.apart -= Number(this.joined.join(gaps[0].track, track));
    return true;
  }

  /** Whether a tie crosses nothing, except in some gaps. */
  private isClear(from: PlanePoint, to: PlanePoint, gaps: readonly Gap[]): boolean {
    const { ray, grid } = this;
    const { points, owners, starts } = this.lines;
    ray.set([...from, ...to]);
    return range(grid.searchAlong(ray, 0, 1)).every((index) => {
      const piece = grid.found[index];
      const share = crossingShare(points, piece, piece + 1, ray, 0, 1);
      const isInGap = ({ track, place, half }: Gap) =>
        track === owners[piece] &&
        this.tracks[track].apart(place, this.tracks[track].placeOn(piece - starts[track], share)) <
          half + NUDGE;
      return share < 0 || gaps.some(isInGap);
    });
  }
}

/**
 * Makes one line of some contours, given by depth, and of an open `spine` if there is one. Ties stay within
 * `bounds`. Any contour that no corridor reaches comes back as a line of its own.
 */
export function connectContours(
  contours: readonly (readonly Track[])[],
  spine: readonly number[],
  bounds: Region,
  { lineWidth, spacing }: Lanes,
): Float64Array[] {
  const loops = contours
    .toReversed()
    .flat()
    .map(({ points }) => points);
  const lines = spine.length > 0 ? [...loops, new Float64Array(spine)] : loops;
  if (lines.length < 2) return lines;
  const tracks = lines.map((line) => new Track(divideLine(line, 2 * spacing)));
  const fences = ringsOf(bounds).map((ring) => divideLine(closeRing(ring), 2 * spacing));
  // However sparse the fill, the outline opens by no more than solid fill needs.
  const firstOutline = loops.length - (contours.at(0)?.length ?? 0);
  const widest = lines.map((_, line) => (line < firstOutline ? spacing : lineWidth));
  const connector = new Connector(tracks, fences, widest, spacing);
  for (const attempt of ATTEMPTS)
    for (let track = 0; track < loops.length; track++) connector.cutFrom(track, attempt);
  return connector.weave.unravel();
}
