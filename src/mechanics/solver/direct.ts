import { square } from '../../base/math';
import { cellCount } from '../../geometry/grid/grid';
import { BandMatrix } from './band';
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
  private readonly banded: BandMatrix;

  constructor(private readonly level: StencilLevel) {
    const { layout } = level;
    this.banded = new BandMatrix(layout.workspace, unknownCount(layout), layout.band);
  }

  factor(): void {
    const { level, banded } = this;
    const { layout, matrix } = level;
    const { fields } = layout;
    banded.entries.fill(0);
    layout.neighbors.forEach((steps, neighbor) => {
      const step = layout.placeOf(steps);
      if (step > 0) return;
      for (let row = -step * fields; row < banded.size; row++) {
        const own = row % fields;
        const first = level.placeInMatrix((row - own) / fields, neighbor, own, 0);
        // On a grid that is one cell wide, a step past the end of a row lands on a true neighbor, with 0.
        for (let column = 0; column < fields; column++)
          banded.add(row, row - own + step * fields + column, matrix[first + CHUNK * column]);
      }
    });
    banded.factor();
  }

  /** From the level's load to its solution. */
  solve(): void {
    const { values, size } = this.banded;
    const { load, solution, layout } = this.level;
    const { fields, pitch } = layout;
    for (let field = 0; field < fields; field++)
      for (let row = field, at = field * pitch; row < size; row += fields) values[row] = load[at++];
    this.banded.solve();
    for (let field = 0; field < fields; field++)
      for (let row = field, at = field * pitch; row < size; row += fields)
        solution[at++] = values[row];
  }
}
