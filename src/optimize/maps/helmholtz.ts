// The filter of Lazarov and Sigmund, "Filters in topology optimization based on Helmholtz-type differential
// equations": -r²∇²y + y = x, with no flow through the skin. Its cost does not grow with the radius.

import { range } from '../../base/arrays';
import { square } from '../../base/math';
import { scaled } from '../../base/numbers';
import { cellVolume } from '../../geometry/grid/grid';
import { channelsOf, diagonalMatrix, helmholtz, interpolation } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import { EXACT, Solver, type NodalVector } from '../../mechanics/solver/solver';
import type { Schedule } from '../schedule';
import type { Moment, Setting } from '../setting';

/** A cone of this times r smooths about as much. */
export const CONE_RADIUS = 2 * Math.sqrt(3);

/** It is symmetric, and so its own transpose. */
export class HelmholtzSmoother {
  private readonly solver: Solver;
  private readonly probe: Probe;
  private readonly load: NodalVector;
  private readonly solution: NodalVector;
  private readonly isSteady: boolean;
  private radius?: number;

  constructor(
    private readonly setting: Setting,
    radii: Schedule,
    /** Nodes at which the result is 0. */
    held: Uint32Array = new Uint32Array(0),
  ) {
    const { grid } = setting.problem;
    // A radius that never changes is part of one material, which is quicker than one that varies freely.
    this.isSteady = radii.values.length === 1;
    const material = this.isSteady ? this.materialFor(radii.values[0]) : undefined;
    this.solver = new Solver(setting.workspace, {
      grid,
      physics: helmholtz(grid.dimensions),
      material,
      held,
    });
    this.probe = new Probe(grid, interpolation());
    [this.load, this.solution] = [this.solver.createVector(), this.solver.createVector()];
  }

  setRadius(radius: number): void {
    if (radius === this.radius) return;
    const { grid, inside } = this.setting.problem;
    const material = this.materialFor(radius);
    const entries = this.isSteady
      ? [1]
      : channelsOf(helmholtz(grid.dimensions)).map(
          ([row, column]) => material[row * (grid.dimensions + 1) + column],
        );
    this.solver.setMaterial(
      entries.map((entry) => Float64Array.from(inside, (isInside) => isInside * entry)),
    );
    this.radius = radius;
  }

  async smooth(values: Float64Array, moment: Moment): Promise<Float64Array> {
    return this.probe.read(await this.solve(this.probe.spread(values), moment));
  }

  /** From sources on the nodes, in cells' worth, to values there. */
  async solve(sources: Float64Array, { accuracy }: Moment): Promise<Float64Array> {
    const { solver, load, solution } = this;
    solver.write(load, scaled(sources, cellVolume(this.setting.problem.grid)));
    // Gradients span many orders of magnitude, and the small ones count too.
    await solver.solve(load, solution, { ...EXACT, tolerance: accuracy.tolerance / 100 });
    return solver.read(solution);
  }

  private materialFor(radius: number): Float64Array {
    const { dimensions, cell } = this.setting.problem.grid;
    const length = Math.max(radius / CONE_RADIUS, Math.min(...cell) / 100);
    return diagonalMatrix([...range(dimensions).map(() => square(length)), 1]);
  }
}
