// A surface or a solid of non-uniform rational B-splines.

import { range } from '../../base/arrays';
import { clamp, length3 } from '../../base/math';
import { byAxis, type Triple } from '../box';
import { cellCount, indicesOf, placesBy, stridesOf } from '../grid/grid';
import { evaluateBasis, functionCount, grevillePoints, type Basis } from './basis';

export interface Patch {
  /** Two for a plate in X and Y, and three for a solid. */
  readonly bases: readonly Basis[];
  /** By control point, x, y, z; they are numbered along the first basis first. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
  /** Of a plate. A solid has 1. */
  readonly thickness: number;
}

export function controlCounts({ bases }: Pick<Patch, 'bases'>): Triple {
  return byAxis((axis) => (axis < bases.length ? functionCount(bases[axis]) : 1));
}

const NEWTON_STEPS = 20;

/** Writes the inverse of a 3 × 3 matrix, and gives its determinant. */
function invert(matrix: Float64Array, inverse: Float64Array): number {
  for (let row = 0; row < 3; row++)
    for (let column = 0; column < 3; column++) {
      const above = 3 * ((row + 1) % 3);
      const below = 3 * ((row + 2) % 3);
      const left = (column + 1) % 3;
      const right = (column + 2) % 3;
      inverse[3 * column + row] =
        matrix[above + left] * matrix[below + right] - matrix[above + right] * matrix[below + left];
    }
  const determinant = matrix[0] * inverse[0] + matrix[1] * inverse[3] + matrix[2] * inverse[6];
  for (let at = 0; at < 9; at++) inverse[at] /= determinant;
  return determinant;
}

/** A patch at some parameters, which can be moved. */
export class PatchCursor {
  /** From the first control point that counts here to each that does. */
  readonly offsets: Int32Array;
  first = 0;
  /** Of each of their functions: the value, and the slope along each axis of space. */
  readonly values: Float64Array;
  readonly slopes: Float64Array[];
  readonly position = new Float64Array(3);
  /** How much space a unit of the parameters takes; negative if the patch is mirrored. */
  determinant = 0;
  private readonly jacobian = new Float64Array(9);
  private readonly inverse = new Float64Array(9);
  private readonly strides: Triple;
  private readonly orders: Triple;
  private readonly along: Float64Array[];
  private readonly rates: Float64Array[];

  constructor(private readonly patch: Patch) {
    this.strides = stridesOf(controlCounts(patch));
    this.orders = byAxis((axis) => (patch.bases[axis]?.degree ?? 0) + 1);
    this.offsets = placesBy(this.orders, this.strides);
    this.values = new Float64Array(this.offsets.length);
    this.slopes = range(3).map(() => this.values.slice());
    this.along = this.orders.map((order) => new Float64Array(order).fill(1));
    this.rates = this.orders.map((order) => new Float64Array(order));
  }

  moveTo(parameters: ArrayLike<number>): this {
    const { patch, along, rates, strides } = this;
    this.first = 0;
    for (let axis = 0; axis < patch.bases.length; axis++)
      this.first +=
        strides[axis] *
        evaluateBasis(patch.bases[axis], parameters[axis], along[axis], rates[axis]);
    this.multiplyOut();
    this.mapToSpace();
    return this;
  }

  /** Moves some parameters to where the patch comes nearest to a point, and gives how near that is. */
  seek(point: ArrayLike<number>, parameters: Float64Array): number {
    const { position, inverse, patch } = this;
    const gapAlong = (axis: number) =>
      axis < patch.bases.length ? point[axis] - position[axis] : 0;
    for (let step = 0, change = 1; step < NEWTON_STEPS && change > 1e-11; step++) {
      this.moveTo(parameters);
      change = 0;
      for (let axis = 0; axis < patch.bases.length; axis++) {
        const move =
          inverse[3 * axis] * gapAlong(0) +
          inverse[3 * axis + 1] * gapAlong(1) +
          inverse[3 * axis + 2] * gapAlong(2);
        const next = clamp(parameters[axis] + (move || 0), 0, 1);
        change += Math.abs(next - parameters[axis]);
        parameters[axis] = next;
      }
    }
    return length3(gapAlong(0), gapAlong(1), gapAlong(2));
  }

  /** The rational functions, with their slopes by the parameters. */
  private multiplyOut(): void {
    const { values, slopes, offsets, along, rates, orders, first } = this;
    const totals = [0, 0, 0, 0];
    for (let local = 0; local < values.length; local++) {
      const [u, v, w] = indicesOf(orders, local);
      const weight = this.patch.weights[first + offsets[local]];
      totals[0] += slopes[0][local] = weight * rates[0][u] * along[1][v] * along[2][w];
      totals[1] += slopes[1][local] = weight * along[0][u] * rates[1][v] * along[2][w];
      totals[2] += slopes[2][local] = weight * along[0][u] * along[1][v] * rates[2][w];
      totals[3] += values[local] = weight * along[0][u] * along[1][v] * along[2][w];
    }
    for (let local = 0; local < values.length; local++) {
      values[local] /= totals[3];
      for (let axis = 0; axis < 3; axis++)
        slopes[axis][local] = (slopes[axis][local] - values[local] * totals[axis]) / totals[3];
    }
  }

  private mapToSpace(): void {
    const { values, slopes, offsets, first, position, jacobian, inverse, patch } = this;
    position.fill(0);
    jacobian.fill(0);
    for (let local = 0; local < values.length; local++)
      for (let axis = 0; axis < 3; axis++) {
        const coordinate = patch.points[3 * (first + offsets[local]) + axis];
        position[axis] += values[local] * coordinate;
        for (let by = 0; by < 3; by++) jacobian[3 * axis + by] += slopes[by][local] * coordinate;
      }
    if (patch.bases.length === 2) jacobian[8] = 1;
    this.determinant = invert(jacobian, inverse);
    for (let local = 0; local < values.length; local++) {
      const [u, v, w] = [slopes[0][local], slopes[1][local], slopes[2][local]];
      for (let axis = 0; axis < 3; axis++)
        slopes[axis][local] = u * inverse[axis] + v * inverse[3 + axis] + w * inverse[6 + axis];
    }
  }
}

/** For each control point, where its function has its center: three parameters, and x, y, z. Unlike the points, these lie on the patch. */
export function anchorsOf(patch: Patch): { parameters: Float64Array; positions: Float64Array } {
  const counts = controlCounts(patch);
  const centers = patch.bases.map(grevillePoints);
  const cursor = new PatchCursor(patch);
  const [parameters, positions] = range(2).map(() => new Float64Array(3 * cellCount({ counts })));
  for (let point = 0; 3 * point < positions.length; point++) {
    const at = indicesOf(counts, point).map((index, axis) => centers[axis]?.[index] ?? 0);
    parameters.set(at, 3 * point);
    positions.set(cursor.moveTo(at).position, 3 * point);
  }
  return { parameters, positions };
}
