import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { direction } from '../base/math';
import { byAxis, type Triple } from './box';
import { curvesFrom, planePoints, polylinesOf, type Curves } from './curves';
import { distanceBetween, vertexAt } from './mesh/mesh';
import { combine, uniteRings } from './plane/clipper';
import { EMPTY_REGION, type Region } from './plane/region';

/** In mm. Ends that are closer than this meet. */
const CLOSING_GAP = 1e-6;

export function isClosed(polyline: Float64Array): boolean {
  return distanceBetween(polyline, 0, polyline.length / 3 - 1) < CLOSING_GAP;
}

/** A closed curve around a center, through corners at even angles that take their radii in turn. */
export function radialCurve([x, y, z]: Triple, count: number, radii: readonly number[]): Curves {
  const corners = range(count + 1).flatMap((step) => {
    const { cosine, sine } = direction((360 * (step % count)) / count);
    const radius = radii[(step % count) % radii.length];
    return [x + radius * cosine, y + radius * sine, z];
  });
  return curvesFrom([corners]);
}

/** What closed curves enclose, seen from above. A curve inside another is a hole. */
export function regionWithin(curves: Curves): Region {
  return polylinesOf(curves).reduce((region, polyline) => {
    if (!isClosed(polyline)) throw new InputError('An open curve encloses no region. Close it.');
    return combine(
      'exclusion',
      region,
      uniteRings([planePoints({ kind: 'points', positions: polyline })]),
    );
  }, EMPTY_REGION);
}

/** The centripetal Catmull-Rom spline through points, which makes no loops or cusps between them. */
export function splineThrough(
  positions: Float64Array,
  closed: boolean,
  stepsPerSpan: number,
): Curves {
  const given = range(positions.length / 3).filter(
    (point) => point === 0 || distanceBetween(positions, point - 1, point) > CLOSING_GAP,
  );
  const points = (closed && isClosed(positions) ? given.slice(0, -1) : given).map((point) =>
    vertexAt(positions, point),
  );
  const count = points.length;
  if (count < (closed ? 3 : 2))
    throw new InputError(`That spline needs at least ${closed ? 3 : 2} different points.`);

  const mirrored = (end: Triple, next: Triple) => byAxis((axis) => 2 * end[axis] - next[axis]);
  const padded = closed
    ? [points[count - 1], ...points, points[0], points[1]]
    : [mirrored(points[0], points[1]), ...points, mirrored(points[count - 1], points[count - 2])];
  const flat = padded.flat();
  const knots = [0];
  for (let point = 1; point < padded.length; point++)
    knots.push(knots[point - 1] + Math.sqrt(distanceBetween(flat, point - 1, point)));

  const pointAt = (span: number, share: number): Triple => {
    const at = knots[span + 1] + share * (knots[span + 2] - knots[span + 1]);
    const mix = (from: Triple, to: Triple, start: number, end: number) =>
      byAxis(
        (axis) =>
          from[axis] +
          ((at - knots[span + start]) / (knots[span + end] - knots[span + start])) *
            (to[axis] - from[axis]),
      );
    const [a, b, c] = [0, 1, 2].map((step) =>
      mix(padded[span + step], padded[span + step + 1], step, step + 1),
    );
    return mix(mix(a, b, 0, 2), mix(b, c, 1, 3), 1, 2);
  };
  const steps = range((padded.length - 3) * stepsPerSpan);
  const samples = steps.flatMap((step) =>
    pointAt(Math.floor(step / stepsPerSpan), (step % stepsPerSpan) / stepsPerSpan),
  );
  return curvesFrom([[...samples, ...padded[padded.length - 2]]]);
}

/** The share of a polyline's length at each of its points. */
export function sharesAlong(polyline: Float64Array): number[] {
  const marks = [0];
  for (let point = 1; 3 * point < polyline.length; point++)
    marks.push(marks[point - 1] + distanceBetween(polyline, point - 1, point));
  return marks.map((mark) => mark / (marks[marks.length - 1] || 1));
}

/** The points at rising shares of a polyline's length. */
export function pointsAlong(polyline: Float64Array, shares: readonly number[]): Triple[] {
  const marks = sharesAlong(polyline);
  let piece = 0;
  return shares.map((share) => {
    while (piece + 2 < marks.length && marks[piece + 1] <= share) piece++;
    const part = (share - marks[piece]) / (marks[piece + 1] - marks[piece] || 1);
    return byAxis(
      (axis) =>
        polyline[3 * piece + axis] +
        part * (polyline[3 * piece + 3 + axis] - polyline[3 * piece + axis]),
    );
  });
}

/** The ends of `count` equal pieces. A closed polyline's last is its first, and is left out. */
export function dividePolyline(polyline: Float64Array, count: number): Triple[] {
  return pointsAlong(
    polyline,
    range(isClosed(polyline) ? count : count + 1).map((step) => step / count),
  );
}
