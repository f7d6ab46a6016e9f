// The filter of Lazarov and Sigmund, "Filters in topology optimization based on Helmholtz-type differential
// equations": -r²∇²y + y = x, with no flow through the skin. Its cost does not grow with the radius.

import { range } from '../../base/arrays';
import { square } from '../../base/math';
import { cellVolume, cornersOf, nodeCount } from '../../geometry/grid';
import { channelsOf, diagonalMatrix, helmholtz } from '../../mechanics/physics';
import { EXACT, Solver, type NodalVector } from '../../mechanics/solver/solver';
import { meanOfCorners } from '../../mechanics/stress';
import type { Schedule } from '../schedule';
import type { Moment, Setting } from './map';

/** A cone of this times r smooths about as much. */
const CONE_RADIUS = 2 * Math.sqrt(3);

/** It is symmetric, and so its own transpose. */
export class HelmholtzSmoother {
  private readonly solver: Solver;
  private readonly corners: ReturnType<typeof cornersOf>;
  private readonly load: NodalVector;
  private readonly solution: NodalVector;
  private readonly isSteady: boolean;
  private radius?: number;

  constructor(
    private readonly setting: Setting,
    radii: Schedule,
  ) {
    const { grid } = setting.problem;
    // A radius that never changes is part of one material, which is quicker than one that varies freely.
    this.isSteady = radii.values.length === 1;
    const material = this.isSteady ? this.materialFor(radii.values[0]) : undefined;
    this.solver = new Solver(setting.workspace, {
      grid,
      physics: helmholtz(grid.dimensions),
      material,
      held: new Uint32Array(0),
    });
    this.corners = cornersOf(grid);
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

  async smooth(values: Float64Array, { accuracy }: Moment): Promise<Float64Array> {
    const {
      solver,
      load,
      solution,
      corners: { firstNodes, steps },
    } = this;
    const { grid } = this.setting.problem;
    const [sources, share] = [new Float64Array(nodeCount(grid)), cellVolume(grid) / steps.length];
    for (let cell = 0; cell < values.length; cell++)
      for (let corner = 0; corner < steps.length; corner++)
        sources[firstNodes[cell] + steps[corner]] += share * values[cell];
    solver.write(load, sources);
    // Gradients span many orders of magnitude, and the small ones count too.
    await solver.solve(load, solution, { ...EXACT, tolerance: accuracy.tolerance / 100 });
    return meanOfCorners(this.corners, solver.read(solution));
  }

  private materialFor(radius: number): Float64Array {
    const { dimensions, cell } = this.setting.problem.grid;
    const length = Math.max(radius / CONE_RADIUS, Math.min(...cell) / 100);
    return diagonalMatrix([...range(dimensions).map(() => square(length)), 1]);
  }
}
