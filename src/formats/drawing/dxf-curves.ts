// The curves of DXF as lines, each in the coordinates of its own entity.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { angleOf, direction, length2, modulo } from '../../base/math';
import { splineThrough } from '../../geometry/curve-shapes';
import { flatten, type Point } from './flatten';

/** A record of a DXF file: its type, and its numbered groups in order. */
export class Entity {
  readonly groups: [code: number, value: string][] = [];
  /** The vertices of a polyline. */
  readonly parts: Entity[] = [];

  constructor(readonly type: string) {}

  text(code: number): string | undefined {
    return this.groups.find((group) => group[0] === code)?.[1];
  }

  all(code: number): number[] {
    return this.groups
      .filter((group) => group[0] === code)
      .map(([, value]) => this.toNumber(value));
  }

  number(code: number, fallback = 0): number {
    const text = this.text(code);
    return text === undefined ? fallback : this.toNumber(text);
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  toNumber(text: string): number {
    if (text !== '' && Number.isFinite(Number(text))) return Number(text);
    throw new InputError(
      `a ${this.type} in it has ${JSON.stringify(text.slice(0, 30))} where a number should be.`,
    );
  }
}

const CLOSED = 1;
/** A vertex that only steers a smoothed polyline. */
const FRAME_VERTEX = 16;
const MOST_DEGREE = 25;

/** Adds a part of an ellipse, whose second axis is `ratio` times its first, from `start` through `sweep` degrees. */
function addEllipse(
  line: number[],
  [x, y]: Point,
  [axisX, axisY]: Point,
  ratio: number,
  [start, sweep]: Point,
  tolerance: number,
): number[] {
  const at = (share: number): Point => {
    const { cosine, sine } = direction(start + share * sweep);
    return [x + cosine * axisX - ratio * sine * axisY, y + cosine * axisY + ratio * sine * axisX];
  };
  if (line.length === 0) line.push(...at(0));
  flatten(line, at, Math.ceil(Math.abs(sweep) / 45), tolerance);
  return line;
}

function turnBetween(start: number, end: number): Point {
  const sweep = modulo(end - start, 360);
  return [start, sweep < 1e-4 ? 360 : sweep];
}

/** A bulge is the tangent of a quarter of the angle that the piece after a vertex turns through. */
function bulgedLine(
  vertices: readonly { at: Point; bulge: number }[],
  isClosed: boolean,
  tolerance: number,
): number[] {
  const line = vertices.length > 0 ? [...vertices[0].at] : [];
  for (let index = 0; index < vertices.length - (isClosed ? 0 : 1); index++) {
    const {
      at: [x, y],
      bulge,
    } = vertices[index];
    const [toX, toY] = vertices[(index + 1) % vertices.length].at;
    if (Math.abs(bulge) < 1e-9) {
      line.push(toX, toY);
      continue;
    }
    const across = (1 / bulge - bulge) / 4;
    const center: Point = [(x + toX) / 2 - across * (toY - y), (y + toY) / 2 + across * (toX - x)];
    addEllipse(
      line,
      center,
      [x - center[0], y - center[1]],
      1,
      [0, 4 * angleOf(1, bulge)],
      tolerance,
    );
  }
  return line;
}

function lightPolyline(entity: Entity, tolerance: number): number[] {
  const vertices: { at: [number, number]; bulge: number }[] = [];
  for (const [code, value] of entity.groups) {
    if (code === 10) vertices.push({ at: [entity.toNumber(value), 0], bulge: 0 });
    const vertex = vertices.at(-1);
    if (vertex && code === 20) vertex.at[1] = entity.toNumber(value);
    if (vertex && code === 42) vertex.bulge = entity.toNumber(value);
  }
  return bulgedLine(vertices, (entity.number(70) & CLOSED) > 0, tolerance);
}

/** De Boor's algorithm, on control points given as x and y times their weight, and that weight. */
function splineAt(
  controls: readonly number[][],
  knots: readonly number[],
  degree: number,
  span: number,
  place: number,
): Point {
  const points = controls.slice(span - degree, span + 1);
  for (let level = 1; level <= degree; level++) {
    for (let index = degree; index >= level; index--) {
      const from = knots[span - degree + index];
      const share = (place - from) / (knots[span + 1 + index - level] - from);
      const before = points[index - 1];
      points[index] = points[index].map(
        (value, axis) => before[axis] + share * (value - before[axis]),
      );
    }
  }
  return [points[degree][0] / points[degree][2], points[degree][1] / points[degree][2]];
}

function spline(entity: Entity, tolerance: number): number[] {
  const xs = entity.all(10);
  const ys = entity.all(20);
  const knots = entity.all(40);
  const weights = entity.all(41);
  const degree = entity.number(71, 3);
  if (xs.length === 0) {
    const fitYs = entity.all(21);
    const through = new Float64Array(
      entity.all(11).flatMap((x, index) => [x, fitYs[index] ?? 0, 0]),
    );
    return [...splineThrough(through, (entity.number(70) & CLOSED) > 0, 16).positions].filter(
      (_, index) => index % 3 < 2,
    );
  }
  if (
    knots.length !== xs.length + degree + 1 ||
    ys.length !== xs.length ||
    degree < 1 ||
    degree > MOST_DEGREE
  ) {
    throw new InputError('a SPLINE in it has knots that do not match its control points.');
  }

  const controls = xs.map((x, index) =>
    [x, ys[index], 1].map((value) => value * (weights[index] ?? 1)),
  );
  const line: number[] = [];
  for (const span of range(xs.length)
    .slice(degree)
    .filter((index) => knots[index + 1] > knots[index])) {
    const at = (share: number) =>
      splineAt(
        controls,
        knots,
        degree,
        span,
        knots[span] + share * (knots[span + 1] - knots[span]),
      );
    if (line.length === 0) line.push(...at(0));
    flatten(line, at, degree, tolerance);
  }
  return line;
}

/** The line that an entity draws, as x, y pairs; nothing if it is of another kind. */
export function lineOf(entity: Entity, tolerance: number): number[] | undefined {
  const toDegrees = (code: number) => (entity.number(code) * 180) / Math.PI;
  switch (entity.type) {
    case 'LINE':
      return [...entity.point(10), ...entity.point(11)];
    case 'CIRCLE':
    case 'ARC':
      return addEllipse(
        [],
        entity.point(10),
        [entity.number(40), 0],
        1,
        turnBetween(entity.number(50), entity.number(51)),
        tolerance,
      );
    case 'ELLIPSE':
      // Its points are in the drawing's own coordinates, so seen from behind it only runs the other way.
      return addEllipse(
        [],
        entity.point(10),
        entity.point(11),
        Math.sign(entity.number(230, 1)) * entity.number(40, 1),
        turnBetween(toDegrees(41), toDegrees(42)),
        tolerance,
      );
    case 'LWPOLYLINE':
      return lightPolyline(entity, tolerance);
    case 'POLYLINE': {
      const vertices = entity.parts
        .filter((part) => !(part.number(70) & FRAME_VERTEX))
        .map((part) => ({ at: part.point(10), bulge: part.number(42) }));
      return bulgedLine(vertices, (entity.number(70) & CLOSED) > 0, tolerance);
    }
    case 'SPLINE':
      return spline(entity, tolerance);
    default:
      return undefined;
  }
}

/** Whether an entity lies in a plane that is not the drawing's. */
export function isTilted(entity: Entity): boolean {
  return entity.type !== 'LINE' && length2(entity.number(210), entity.number(220)) > 1e-6;
}
