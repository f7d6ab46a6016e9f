import { range } from '../../base/arrays';
import type { Track } from '../../geometry/plane/track';

/** A stretch that is taken out of a track. */
export interface Gap {
  readonly track: number;
  readonly place: number;
  readonly half: number;
}

/** Where an arc of a track leads, from the end of a gap. */
interface Arc {
  readonly track: Track;
  readonly from: number;
  readonly length: number;
  /** The end that it comes to, unless that is the track's own. */
  readonly to?: number;
}

/** Tracks with gaps in them, whose ends are tied to each other. Gap `g` has the ends `2g`, and further along `2g + 1`. */
export class Weave {
  private readonly gaps: Gap[] = [];
  private readonly gapsOfTracks: number[][];
  private readonly partners: number[] = [];

  constructor(private readonly tracks: readonly Track[]) {
    this.gapsOfTracks = tracks.map(() => []);
  }

  /** Whether a gap would keep `margin` away from the others, and from the ends of its track. */
  hasRoomFor({ track: number, place, half }: Gap, margin: number): boolean {
    const track = this.tracks[number];
    if (!track.isClosed && Math.min(place, track.length - place) < half + margin) return false;
    return this.gapsOfTracks[number].every(
      (gap) => track.apart(place, this.gaps[gap].place) >= half + this.gaps[gap].half + margin,
    );
  }

  /** Gives the gap's first end. */
  open(gap: Gap): number {
    this.gapsOfTracks[gap.track].push(this.gaps.length);
    return 2 * (this.gaps.push(gap) - 1);
  }

  tie(first: number, second: number): void {
    this.partners[first] = second;
    this.partners[second] = first;
  }

  /** The lines of x, y pairs that it all comes to. Closed ones end where they start. */
  unravel(): Float64Array[] {
    const arcs = new Map<number, Arc>();
    const starts = range(this.tracks.length).flatMap((track) => this.addArcs(track, arcs));
    const follow = (first: Arc) => {
      const line: number[] = [];
      for (let arc: Arc | undefined = first; arc;) {
        for (const value of arc.track.stretch(arc.from, arc.length)) line.push(value);
        if (arc.to === undefined) break;
        const next: number = this.partners[arc.to];
        arcs.delete(arc.to);
        arc = arcs.get(next);
        arcs.delete(next);
        if (!arc) line.push(line[0], line[1]);
      }
      return new Float64Array(line);
    };

    const lines = starts.map((start) => (start instanceof Float64Array ? start : follow(start)));
    for (const [end, arc] of arcs) {
      arcs.delete(end);
      lines.push(follow(arc));
    }
    return lines;
  }

  /** Files the arcs between a track's gaps by their ends. Gives the track if it is whole, or an open one's first arc. */
  private addArcs(number: number, arcs: Map<number, Arc>): (Arc | Float64Array)[] {
    const track = this.tracks[number];
    const gaps = this.gapsOfTracks[number].toSorted(
      (first, second) => this.gaps[first].place - this.gaps[second].place,
    );
    if (gaps.length === 0) return [track.points];
    const placeOf = (end: number) =>
      this.gaps[end >> 1].place + (end & 1 ? 1 : -1) * this.gaps[end >> 1].half;

    gaps.forEach((gap, index) => {
      const isLast = index === gaps.length - 1;
      const [start, end] = [2 * gap + 1, 2 * gaps[isLast ? 0 : index + 1]];
      const from = placeOf(start);
      if (isLast && !track.isClosed)
        return void arcs.set(start, { track, from, length: track.length - from });
      const length = placeOf(end) - from + (isLast ? track.length : 0);
      arcs.set(start, { track, from, length, to: end });
      arcs.set(end, { track, from: from + length, length: -length, to: start });
    });
    return track.isClosed
      ? []
      : [{ track, from: 0, length: placeOf(2 * gaps[0]), to: 2 * gaps[0] }];
  }
}
