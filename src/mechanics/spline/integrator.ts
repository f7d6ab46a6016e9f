// A spline's tables in the kernels' memory. Arrays over Gauss points have those of each of some elements in turn.

import type { BandMatrix } from '../solver/band';
import type { Workspace } from '../solver/workspace';
import type { SplineSpace } from './space';

export class Integrator {
  /** Which elements count. */
  elements: Int32Array;
  private list: number;
  private readonly address: number;
  private readonly control: Float64Array;
  private readonly points: Float64Array;

  constructor(
    readonly workspace: Workspace,
    readonly space: SplineSpace,
  ) {
    const { dimensions, offsets, pointCount, controlCount, table, firsts } = space;
    // Enough for the stresses of one function, or for the slopes and rows of all.
    const scratch = workspace.allocate(
      dimensions * dimensions * dimensions * pointCount + offsets.length * (2 * pointCount + 1),
    ).byteOffset;
    const places = [table, firsts, offsets].map((data) => workspace.store(data));
    this.address = workspace.store(
      Int32Array.of(dimensions, offsets.length, pointCount, controlCount, ...places, scratch),
    );
    this.control = workspace.allocate(controlCount);
    this.points = workspace.allocate(space.volumes.length);
    this.elements = space.allElements;
    this.list = workspace.store(this.elements);
  }

  /** How many Gauss points those have. */
  get length(): number {
    return this.elements.length * this.space.pointCount;
  }

  keepTo(elements: Int32Array): void {
    this.elements = elements;
    this.list = this.workspace.store(elements);
  }

  /** The values at the Gauss points, or the slopes along an axis. */
  read(control: Float64Array, axis?: number): Float64Array {
    return this.addRead(this.points.fill(0).subarray(0, this.length), control, axis).slice();
  }

  /** The same, added to an array from the workspace. That spares the making of one, which takes longer than the sums. */
  addRead(target: Float64Array, control: Float64Array, axis?: number): Float64Array {
    this.control.set(control);
    this.transfer(target, axis, false);
    return target;
  }

  /** The transpose of `read`. */
  spread(atPoints: Float64Array, axis?: number): Float64Array {
    this.points.set(atPoints);
    this.control.fill(0);
    this.transfer(this.points, axis, true);
    return this.control.slice();
  }

  /** `factors` and `rows` are addresses of what `assembleSpline` takes. */
  assemble(
    weights: Float64Array,
    { factors, fields, rows }: { factors: number; fields: number; rows: number },
    { entries, band }: BandMatrix,
  ): void {
    const { workspace, address, list, elements, points } = this;
    points.set(weights);
    workspace.kernels.assembleSpline(
      address,
      list,
      elements.length,
      points.byteOffset,
      factors,
      fields,
      rows,
      entries.byteOffset,
      band,
    );
  }

  private transfer(atPoints: Float64Array, axis: number | undefined, isTransposed: boolean): void {
    const { workspace, address, list, elements, control, space } = this;
    workspace.kernels.transferSpline(
      address,
      list,
      elements.length,
      axis ?? space.dimensions,
      control.byteOffset,
      atPoints.byteOffset,
      Number(isTransposed),
    );
  }
}
