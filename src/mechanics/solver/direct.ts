import { square } from '../../base/math';
import { cellCount } from '../../geometry/grid';
import type { Layout } from './layout';
import type { StencilLevel } from './stencil-level';
import { CHUNK } from './workspace';

export function unknownCount({ nodes, fields }: Layout): number {
  return fields * cellCount({ counts: nodes });
}

/** About the floating-point operations that factoring takes. */
export function factoringCost(layout: Layout): number {
  return unknownCount(layout) * square(layout.band);
}

/** Solves the coarsest grid exactly. */
export class DirectSolver {
  private readonly size: number;
  private readonly factors: Float64Array;
  private readonly values: Float64Array;

  constructor(private readonly level: StencilLevel) {
    const { workspace, band } = level.layout;
    this.size = unknownCount(level.layout);
    this.factors = workspace.allocate(this.size * (band + 1));
    this.values = workspace.allocate(this.size);
  }

  factor(): void {
    const { level, factors, size } = this;
    const { layout, matrix } = level;
    const { fields, band } = layout;
    factors.fill(0);
    layout.neighbors.forEach((steps, neighbor) => {
      const step = layout.placeOf(steps);
      if (step > 0) return;
      for (let row = -step * fields; row < size; row++) {
        const own = row % fields;
        const first = level.placeInMatrix((row - own) / fields, neighbor, own, 0);
        // On a grid that is one cell wide, a step past the end of a row lands on a true neighbor, with 0.
        for (let column = 0; column < (step < 0 ? fields : own + 1); column++)
          factors[row * (band + 1) + band + step * fields + column - own] +=
            matrix[first + CHUNK * column];
      }
    });
    layout.workspace.kernels.factorBand(factors.byteOffset, size, band);
  }

  /** From the level's load to its solution. */
  solve(): void {
    const { values, size } = this;
    const { load, solution, layout } = this.level;
    const { fields, pitch, band } = layout;
    for (let field = 0; field < fields; field++)
      for (let row = field, at = field * pitch; row < size; row += fields) values[row] = load[at++];
    layout.workspace.kernels.solveBand(this.factors.byteOffset, size, band, values.byteOffset);
    for (let field = 0; field < fields; field++)
      for (let row = field, at = field * pitch; row < size; row += fields)
        solution[at++] = values[row];
  }
}
