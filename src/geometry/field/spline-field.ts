// A tricubic B-spline with even knots, and its least-squares fit to samples on a lattice.

import { range, sum } from '../../base/arrays';
import { choleskySolver } from '../../base/cholesky';
import { clamp, length2, length3, square } from '../../base/math';
import { greatestOf } from '../../base/numbers';
import { boxCenter, boxSize, byAxis, type Box, type Triple } from '../box';
import { vertexAt, vertexCount, type Mesh } from '../mesh/mesh';

export interface SplineGrid {
  readonly origin: Triple;
  readonly step: number;
  /** How many cells there are along each axis. There are three more coefficients. */
  readonly spans: Triple;
}

export interface Spline extends SplineGrid {
  /** X runs fastest. */
  readonly coefficients: Float64Array;
}

const SAMPLES_PER_SPAN = 2;

/** Cubic cells, `count` of them along the longest side of a box, and one more all around it. */
export function gridAround(box: Box, count: number): SplineGrid {
  const [size, center] = [boxSize(box), boxCenter(box)];
  const step = Math.max(...size) / count;
  const spans = byAxis((axis) => Math.ceil(size[axis] / step - 1e-9) + 2);
  return { origin: byAxis((axis) => center[axis] - (step * spans[axis]) / 2), step, spans };
}

/** Where a fit needs its samples, along an axis. */
export function samplePlaces({ origin, step, spans }: SplineGrid, axis: number): number[] {
  return range(SAMPLES_PER_SPAN * spans[axis] + 1).map(
    (sample) => origin[axis] + (sample * step) / SAMPLES_PER_SPAN,
  );
}

/** The samples that a fit needs at one height. X runs fastest. */
export function samplesAt(
  z: number,
  grid: SplineGrid,
  sample: (x: number, y: number, z: number) => number,
): Float64Array {
  const columns = samplePlaces(grid, 0);
  return Float64Array.from(
    samplePlaces(grid, 1).flatMap((y) => columns.map((x) => sample(x, y, z))),
  );
}

/** Puts in `weights` those of the four coefficients at a place, in cells, and gives the number of the first. */
function weigh(place: number, spans: number, weights: Float64Array): number {
  const span = Math.min(Math.floor(place), spans - 1);
  const ahead = place - span;
  const behind = 1 - ahead;
  weights[0] = (behind * behind * behind) / 6;
  weights[1] = 2 / 3 - ahead * ahead * (1 - ahead / 2);
  weights[2] = 2 / 3 - behind * behind * (1 - behind / 2);
  weights[3] = (ahead * ahead * ahead) / 6;
  return span;
}

/** Fits each row of samples, and writes the coefficients so that the next axis then runs fastest. */
function fitRows(values: Float64Array, spans: number): Float64Array {
  const samples = SAMPLES_PER_SPAN * spans + 1;
  const size = spans + 3;
  const basis = range(samples).map((sample) => {
    const weights = new Float64Array(4);
    return { first: weigh(sample / SAMPLES_PER_SPAN, spans, weights), weights };
  });
  const normal = new Float64Array(size * size);
  for (const { first, weights } of basis)
    weights.forEach((own, row) =>
      weights.forEach(
        (other, column) => (normal[(first + row) * size + first + column] += own * other),
      ),
    );
  const solve = choleskySolver(normal, size, 3);

  const rows = values.length / samples;
  const fitted = new Float64Array(rows * size);
  for (let row = 0; row < rows; row++) {
    const moments = new Float64Array(size);
    basis.forEach(({ first, weights }, sample) => {
      for (let term = 0; term < 4; term++)
        moments[first + term] += weights[term] * values[row * samples + sample];
    });
    solve(moments).forEach((coefficient, index) => (fitted[index * rows + row] = coefficient));
  }
  return fitted;
}

/** On a lattice, least squares parts into one small problem for each axis. In `values`, X runs fastest. */
export function fitSpline(grid: SplineGrid, values: Float64Array): Spline {
  return {
    ...grid,
    coefficients: grid.spans.reduce((rows, spans) => fitRows(rows, spans), values),
  };
}

/** Beyond its grid it rises like a distance. */
export function splineSampler({
  origin,
  step,
  spans,
  coefficients,
}: Spline): (x: number, y: number, z: number) => number {
  const [alongX, alongY, alongZ] = range(3).map(() => new Float64Array(4));
  const [columns, rows] = spans.map((count) => count + 3);
  return (x, y, z) => {
    const placeX = (x - origin[0]) / step;
    const placeY = (y - origin[1]) / step;
    const placeZ = (z - origin[2]) / step;
    const heldX = clamp(placeX, 0, spans[0]);
    const heldY = clamp(placeY, 0, spans[1]);
    const heldZ = clamp(placeZ, 0, spans[2]);
    const first =
      weigh(heldX, spans[0], alongX) +
      columns * (weigh(heldY, spans[1], alongY) + rows * weigh(heldZ, spans[2], alongZ));

    let value = step * length3(placeX - heldX, placeY - heldY, placeZ - heldZ);
    for (let plane = 0; plane < 4; plane++) {
      for (let row = 0; row < 4; row++) {
        const at = first + columns * (row + rows * plane);
        value +=
          alongZ[plane] *
          alongY[row] *
          (alongX[0] * coefficients[at] +
            alongX[1] * coefficients[at + 1] +
            alongX[2] * coefficients[at + 2] +
            alongX[3] * coefficients[at + 3]);
      }
    }
    return value;
  };
}

/** A bound on its slope: each derivative is a mean of differences between coefficients. */
export function splineSlope({ step, spans, coefficients }: Spline): number {
  const strides = [1, spans[0] + 3, (spans[0] + 3) * (spans[1] + 3), coefficients.length];
  const slopes = byAxis((axis) => {
    let steepest = 0;
    for (let at = 0; at < coefficients.length; at++) {
      if (at % strides[axis + 1] >= strides[axis])
        steepest = Math.max(
          steepest,
          Math.abs(coefficients[at] - coefficients[at - strides[axis]]),
        );
    }
    return steepest / step;
  });
  return length2(length3(...slopes), 1);
}

/** How far it is from 0 at the vertices of a mesh: as a root mean square, and at the most. */
export function misfitOf(spline: Spline, mesh: Mesh): { error: number; worst: number } {
  const sample = splineSampler(spline);
  const errors = range(vertexCount(mesh)).map((vertex) =>
    Math.abs(sample(...vertexAt(mesh.positions, vertex))),
  );
  return { error: Math.sqrt(sum(errors, square) / errors.length), worst: greatestOf(errors) };
}
