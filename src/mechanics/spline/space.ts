// The functions of a patch at its Gauss points. An array over those has each element's points in turn.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { cosineOf } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { cellCount, indicesOf } from '../../geometry/grid/grid';
import { breaksOf } from '../../geometry/nurbs/basis';
import { controlCounts, PatchCursor } from '../../geometry/nurbs/patch';
import type { SplineShape } from '../domain';

export type Quadrature = Pick<SplineShape, 'patch' | 'gaussPoints'>;

/** Each worker has its own tables. */
const MOST_TABLE_NUMBERS = 2e7;

/** The places from 0 to 1 and the weights of Gauss's rule, by Newton's method on Legendre's polynomial. */
function gaussRule(count: number): { at: number; weight: number }[] {
  return range(count).map((index) => {
    let [root, slope] = [-cosineOf((180 * (index + 0.75)) / (count + 0.5)), 1];
    for (let round = 0; round < 8; round++) {
      let [before, value] = [1, root];
      for (let degree = 2; degree <= count; degree++)
        [before, value] = [
          value,
          ((2 * degree - 1) * root * value - (degree - 1) * before) / degree,
        ];
      slope = (count * (root * value - before)) / (root * root - 1);
      root -= value / slope;
    }
    return { at: (root + 1) / 2, weight: 1 / ((1 - root * root) * slope * slope) };
  });
}

export class SplineSpace {
  readonly dimensions: 2 | 3;
  readonly counts: Triple;
  readonly degrees: Triple;
  readonly controlCount: number;
  readonly pointCount: number;
  /** By element, its first control point; and the steps from there to each that counts in it. */
  readonly firsts: Int32Array;
  readonly offsets: Int32Array;
  readonly allElements: Int32Array;
  /** The volume that each Gauss point stands for. */
  readonly volumes: Float64Array;
  /** By element and function: its slopes along each axis at all points, and then its values. */
  readonly table: Float64Array;

  constructor({ patch, gaussPoints }: Quadrature) {
    const cursor = new PatchCursor(patch);
    this.dimensions = patch.bases.length === 2 ? 2 : 3;
    this.counts = controlCounts(patch);
    this.degrees = byAxis((axis) => patch.bases[axis]?.degree ?? 0);
    this.controlCount = patch.weights.length;
    this.offsets = cursor.offsets;

    const breaks = range(3).map((axis) =>
      axis < this.dimensions ? breaksOf(patch.bases[axis]) : [0, 1],
    );
    const rules = this.degrees.map((degree) =>
      gaussRule(degree && gaussPoints ? gaussPoints : degree + 1),
    );
    const [elements, points] = [
      byAxis((axis) => breaks[axis].length - 1),
      byAxis((axis) => rules[axis].length),
    ];
    this.pointCount = cellCount({ counts: points });
    this.firsts = new Int32Array(cellCount({ counts: elements }));
    this.allElements = this.firsts.map((_, element) => element);
    const size = this.firsts.length * this.pointCount * this.offsets.length;
    if (size * (this.dimensions + 1) > MOST_TABLE_NUMBERS)
      throw new InputError(
        'The patch takes too much memory. Use fewer elements, or a lower degree.',
      );
    this.volumes = new Float64Array(this.firsts.length * this.pointCount);
    this.table = new Float64Array(size * (this.dimensions + 1));

    for (let at = 0; at < this.volumes.length; at++) {
      const [element, point] = [
        indicesOf(elements, Math.floor(at / this.pointCount)),
        indicesOf(points, at % this.pointCount),
      ];
      const lengths = byAxis(
        (axis) => breaks[axis][element[axis] + 1] - breaks[axis][element[axis]],
      );
      cursor.moveTo(
        byAxis((axis) => breaks[axis][element[axis]] + lengths[axis] * rules[axis][point[axis]].at),
      );
      this.record(
        at,
        cursor,
        lengths.reduce(
          (product, length, axis) => product * length * rules[axis][point[axis]].weight,
          patch.thickness,
        ),
      );
    }
    if (!this.volumes.every((volume) => volume * this.volumes[0] > 0))
      throw new InputError('The patch folds over itself. Check its control points.');
    this.volumes = this.volumes.map(Math.abs);
  }

  private record(at: number, cursor: PatchCursor, size: number): void {
    const { pointCount, offsets, table, dimensions } = this;
    const element = Math.floor(at / pointCount);
    this.firsts[element] = cursor.first;
    this.volumes[at] = size * cursor.determinant;
    for (let local = 0; local < offsets.length; local++)
      for (let part = 0; part <= dimensions; part++)
        table[
          ((element * offsets.length + local) * (dimensions + 1) + part) * pointCount +
            (at % pointCount)
        ] = (part < dimensions ? cursor.slopes[part] : cursor.values)[local];
  }
}

let last: (Quadrature & { space: SplineSpace }) | undefined;

/** A worker gets a copy of the same patch in every iteration, so it keeps the tables of the last. */
export function spaceOf({ patch, gaussPoints }: Quadrature): SplineSpace {
  const isSame = (kept: Quadrature) =>
    JSON.stringify([kept.patch.bases, kept.patch.thickness, kept.gaussPoints]) ===
      JSON.stringify([patch.bases, patch.thickness, gaussPoints]) &&
    (['points', 'weights'] as const).every((part) =>
      kept.patch[part].every((value, at) => value === patch[part][at]),
    );
  if (!last || !isSame(last))
    last = { patch, gaussPoints, space: new SplineSpace({ patch, gaussPoints }) };
  return last.space;
}
