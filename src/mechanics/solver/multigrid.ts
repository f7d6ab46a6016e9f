import { DirectSolver, factoringCost, unknownCount } from './direct';
import type { Element } from './element';
import type { ElementLevel } from './element-level';
import { FirstCoarsening } from './first-coarsening';
import type { Level } from './level';
import { StencilLevel } from './stencil-level';

/** Of the smoothing polynomial. With 1 or 3 a solve takes about as long. */
const DEGREE = 2;
/** Coarse grids smear thin members together, so the last is as fine as factoring for about this much an unknown allows. */
const FACTORING_BUDGET = 800;
const LEAST_BUDGET = 1e6;

/** An approximate inverse of the finest level's operator, which is symmetric and positive. */
export class Multigrid {
  private readonly coarse: StencilLevel[];
  private readonly first: FirstCoarsening;
  private readonly direct: DirectSolver;

  /** `held` are places in the finest level's vectors. */
  constructor(
    private readonly fine: ElementLevel,
    element: Element,
    private readonly held: Int32Array,
  ) {
    const budget = LEAST_BUDGET + FACTORING_BUDGET * unknownCount(fine.layout);
    const layouts = [fine.layout.coarser()];
    while (factoringCost(layouts[layouts.length - 1]) > budget)
      layouts.push(layouts[layouts.length - 1].coarser());
    this.coarse = layouts.map((layout) => new StencilLevel(layout));
    this.first = new FirstCoarsening(fine, this.coarse[0], element, held);
    this.direct = new DirectSolver(this.coarse[layouts.length - 1]);
  }

  /** Follows a change of the material. */
  update(): void {
    this.first.assemble(this.fine.rescale(this.held));
    this.coarse.slice(1).forEach((level, finer) => {
      this.coarse[finer].rescale();
      level.coarsenFrom(this.coarse[finer]);
    });
    this.direct.factor();
  }

  /** From the finest level's load to its solution. */
  cycle(level: Level = this.fine, depth = 0): void {
    if (depth === this.coarse.length) return this.direct.solve();
    level.smooth(DEGREE, true);
    level.restrictTo(this.coarse[depth]);
    this.cycle(this.coarse[depth], depth + 1);
    level.correctFrom(this.coarse[depth]);
    level.smooth(DEGREE, false);
  }
}
