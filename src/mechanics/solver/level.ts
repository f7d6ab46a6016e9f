import type { Layout } from './layout';

/** One grid of the multigrid: its operator, and what smoothing on it needs. */
export abstract class Level {
  /** The inverse of a diagonal matrix that is no less than the operator; 0 for an unknown that is held or has no material. */
  readonly scales: Float64Array;
  /** All 0, except between `multiply` and whatever takes its result. */
  readonly product: Float64Array;
  /** The last step of smoothing, or a residual. */
  readonly spare: Float64Array;
  readonly load: Float64Array;
  readonly solution: Float64Array;

  constructor(readonly layout: Layout) {
    this.scales = layout.createVector();
    this.product = layout.createVector();
    this.spare = layout.createVector();
    this.load = layout.createVector();
    this.solution = layout.createVector();
  }

  /** Into `product`. */
  abstract multiply(vector: Float64Array): void;

  /**
   * A Chebyshev polynomial of the fourth kind, after Lottes, "Optimal polynomial smoothers for multigrid
   * V-cycles". It needs no more of the spectrum than the bound that `scales` gives.
   */
  smooth(degree: number, isFromNothing: boolean): void {
    const { layout, solution, spare, load, scales, product } = this;
    if (isFromNothing)
      layout.runOnVectors('startSmoothing', [solution, spare, load, scales], 4 / 3);
    for (let step = isFromNothing ? 2 : 1; step <= degree; step++) {
      this.multiply(solution);
      layout.runOnVectors(
        'smooth',
        [solution, spare, load, scales, product],
        (8 * step - 4) / (2 * step + 1),
        Math.max(2 * step - 3, 0) / (2 * step + 1),
      );
    }
  }

  /** Hands what is left of the load to a coarser grid. */
  restrictTo(coarse: Level): void {
    const { layout, spare } = this;
    this.multiply(this.solution);
    layout.runOnVectors('findResidual', [spare, this.load, this.scales, this.product]);
    coarse.layout.runOnRows(
      'restrict',
      [layout.address, coarse.layout.address, spare.byteOffset, coarse.load.byteOffset],
      400,
    );
  }

  correctFrom(coarse: Level): void {
    const { layout } = this;
    layout.runOnRows('prolong', [
      layout.address,
      coarse.layout.address,
      coarse.solution.byteOffset,
      this.solution.byteOffset,
      this.scales.byteOffset,
    ]);
  }
}
