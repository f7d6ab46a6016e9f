// A Fermat spiral between any two points of an outline, after Zhai and Chen. Each contour is opened under
// the entry and under the exit. An arm follows a contour to the next opening and there steps to the next
// contour, so that the two arms wind in between each other. The spiral ends on the last contour that both
// reach, where the offsets split or run out; what lies beyond is left over, to be spliced in.

import { offset } from '../../geometry/plane/clipper';
import { regionFromRings, ringArea, ringsOf } from '../../geometry/plane/region';
import { closeRing, reverseLine, Track, type PlanePoint } from '../../geometry/plane/track';

/** A contour, with the middles of its two openings and half their length. */
interface Turn {
  readonly track: Track;
  readonly doors: readonly [entry: number, exit: number];
  readonly half: number;
}

export interface Spiral {
  /** x, y pairs from the entry to the exit. */
  readonly line: readonly number[];
  /** The contours that it runs on. */
  readonly used: readonly Track[];
}

/** In spacings. Openings that are closer than this are one. */
const CLOSEST_DOORS = 0.75;
/** In spacings: how far inside the last contour the extra lane may run. It takes the first that has room. */
const LANE_DEPTHS = [0.5, 0.25, 0.1, 0.02];

function nearestOf(tracks: readonly Track[], point: PlanePoint) {
  return tracks
    .map((track) => ({ track, ...track.nearest(point) }))
    .reduce((best, other) => (other.distance < best.distance ? other : best));
}

/** Where the arc that begins at one door starts, and its length. */
function arcFrom({ track, doors, half }: Turn, door: number): [start: number, length: number] {
  return [doors[door] + half, track.between(doors[door], doors[1 - door]) - 2 * half];
}

/** The two openings that are nearest to two points, if they are on one contour and have room. */
function turnNear(
  tracks: readonly Track[],
  points: readonly PlanePoint[],
  widest: number,
  spacing: number,
): Turn | undefined {
  if (tracks.length === 0) return undefined;
  const [entry, exit] = points.map((point) => nearestOf(tracks, point));
  const apart = entry.track.apart(entry.place, exit.place);
  if (entry.track !== exit.track || apart < CLOSEST_DOORS * spacing) return undefined;
  return {
    track: entry.track,
    doors: [entry.place, exit.place],
    half: Math.min(widest, apart / 3),
  };
}

/** Whether the two steps from one contour to the next keep clear of both, and of each other. */
function canStep(outer: Turn, inner: Turn): boolean {
  const steps = [0, 1].map(
    (door) =>
      [
        outer.track.pointAt(outer.doors[door] - outer.half),
        inner.track.pointAt(inner.doors[door] + inner.half),
      ] as const,
  );
  const isClear = ({ track, doors, half }: Turn, door: number) =>
    track
      .crossings(...steps[door])
      .every((place) => track.apart(place, doors[door]) < 1.001 * half);
  return (
    [0, 1].every((door) => isClear(outer, door) && isClear(inner, door)) &&
    new Track(Float64Array.from(steps[0].flat())).crossings(...steps[1]).length === 0
  );
}

/** From the end of one arc to the end of the other, inside the contour and along the shorter of them. */
function extraLane(turn: Turn, fromDoor: number, spacing: number): number[] | undefined {
  const { track, doors, half } = turn;
  const ends = [fromDoor, 1 - fromDoor].map((door) => track.pointAt(doors[door] - half));
  const inside = regionFromRings([track.points.subarray(0, -2)]);
  for (const depth of LANE_DEPTHS) {
    const lanes = ringsOf(offset(inside, -depth * spacing, 'round')).map(
      (ring) => new Track(closeRing(ring)),
    );
    if (lanes.length === 0) continue;
    const [from, to] = ends.map((end) => nearestOf(lanes, end));
    if (from.track !== to.track || Math.max(from.distance, to.distance) > 1.5 * spacing) continue;
    const onward = from.track.between(from.place, to.place);
    return from.track.stretch(
      from.place,
      2 * onward < from.track.length ? onward : onward - from.track.length,
    );
  }
  return undefined;
}

/** A contour that is narrower than a lane has room for one of its two arcs, and no more. */
function isSlender({ points, length }: Track, spacing: number): boolean {
  return (2 * ringArea(points)) / length < 0.6 * spacing;
}

/** The way from the end of the entry's arm to that of the exit's, on the last turn. */
function middleOf(turns: readonly Turn[], spacing: number): number[] | undefined {
  const turn = turns[turns.length - 1];
  const door = (turns.length - 1) & 1;
  const [own, other] = [arcFrom(turn, door), arcFrom(turn, 1 - door)];
  const [going, coming] = [turn.track.stretch(...own), reverseLine(turn.track.stretch(...other))];
  if (turns.length > 1 && isSlender(turn.track, spacing)) return own[1] > other[1] ? going : coming;
  const lane = extraLane(turn, 1 - door, spacing);
  return lane && going.concat(lane, coming);
}

/** The outline alone, opened at one place. */
function openedOutline(outlines: readonly Track[], door: PlanePoint, spacing: number): Spiral {
  const { track, place } = nearestOf(outlines, door);
  const half = Math.min(spacing / 2, track.length / 8);
  return { line: track.stretch(place + half, track.length - 2 * half), used: [track] };
}

/** Without one of the two, the spiral ends beside the other. Nothing, if the outline pinches shut between them. */
export function fermatSpiral(
  contours: readonly Track[][],
  entry: PlanePoint | undefined,
  exit: PlanePoint | undefined,
  spacing: number,
): Spiral | undefined {
  const door = entry ?? exit;
  if (!door) return undefined;
  if (!entry || !exit) {
    const { line, used } = openedOutline(contours[0], door, spacing);
    return { line: entry ? line : reverseLine(line), used };
  }

  const outermost = turnNear(contours[0], [entry, exit], spacing / 2, spacing);
  if (!outermost)
    return nearestOf(contours[0], entry).track === nearestOf(contours[0], exit).track
      ? openedOutline(contours[0], entry, spacing)
      : undefined;
  const turns = [outermost];
  for (const tracks of contours.slice(1)) {
    const outer = turns[turns.length - 1];
    const inner = turnNear(
      tracks,
      outer.doors.map((place) => outer.track.pointAt(place)),
      spacing,
      spacing,
    );
    if (!inner || !canStep(outer, inner)) break;
    turns.push(inner);
  }

  for (; turns.length > 0; turns.pop()) {
    const middle = middleOf(turns, spacing);
    if (!middle) continue;
    const arm = (first: number) =>
      turns
        .slice(0, -1)
        .flatMap((turn, depth) => turn.track.stretch(...arcFrom(turn, (first + depth) & 1)));
    return {
      line: arm(0).concat(middle, reverseLine(arm(1))),
      used: turns.map(({ track }) => track),
    };
  }
  return undefined;
}
