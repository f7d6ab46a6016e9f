// A shape blurred by the Helmholtz equation, whose slope tells how each surface leans. The overhang and the heat
// are those of Miki, "Self-support topology optimization considering distortion for metal additive manufacturing".

import { range } from '../../base/arrays';
import { direction, length2, square } from '../../base/math';
import { dotOf, partsOf, productOf, scaled, totalOf } from '../../base/numbers';
import { cellCount, cellVolume, type Grid } from '../../geometry/grid/grid';
import { conduction, diagonalMatrix, helmholtz, interpolation } from '../physics';
import { Probe } from '../probe';
import { Solver, type Accuracy, type NodalVector } from '../solver/solver';
import type { Workspace } from '../solver/workspace';

/** A surface that faces down by less than this sine is a wall, and one with a smaller slope in all is none. */
const LEAST_TILT = 0.02;
const LEAST_SLOPE = 1e-6;

/** On an upright grid, all of whose box counts. */
export class SmoothShape {
  /** By cell: from 0 in the open to 1 deep in the solid, and along each axis its slope times the width. */
  values: Float64Array = new Float64Array(0);
  slopes: Float64Array[] = [];
  private readonly solver: Solver;
  private readonly valueProbe: Probe;
  private readonly slopeProbe: Probe;
  private readonly load: NodalVector;
  private readonly state: NodalVector;
  private readonly adjoint: NodalVector;

  constructor(
    workspace: Workspace,
    readonly grid: Grid,
    readonly width: number,
  ) {
    const solver = (this.solver = new Solver(workspace, {
      grid,
      physics: helmholtz(grid.dimensions),
      material: diagonalMatrix([...range(grid.dimensions).map(() => square(width)), 1]),
      held: new Uint32Array(0),
    }));
    solver.setMaterial([new Float64Array(cellCount(grid)).fill(1)]);
    this.valueProbe = new Probe(grid, interpolation());
    this.slopeProbe = new Probe(grid, conduction(grid.dimensions));
    [this.load, this.state, this.adjoint] = range(3).map(() => solver.createVector());
  }

  async follow(density: Float64Array, accuracy: Accuracy): Promise<void> {
    const nodal = await this.solve(this.valueProbe.spread(density), this.state, accuracy);
    this.values = this.valueProbe.read(nodal);
    this.slopes = partsOf(scaled(this.slopeProbe.read(nodal), this.width), this.grid.dimensions);
  }

  /** From a gradient by the slopes, one axis after another, to that by the density. */
  async reverse(bySlopes: Float64Array, accuracy: Accuracy): Promise<Float64Array> {
    const sources = this.slopeProbe.spread(scaled(bySlopes, this.width));
    return this.valueProbe.read(await this.solve(sources, this.adjoint, accuracy));
  }

  private async solve(
    sources: Float64Array,
    solution: NodalVector,
    accuracy: Accuracy,
  ): Promise<Float64Array> {
    this.solver.write(this.load, scaled(sources, cellVolume(this.grid)));
    await this.solver.solve(this.load, solution, {
      ...accuracy,
      tolerance: accuracy.tolerance / 100,
    });
    return this.solver.read(solution);
  }
}

/** The paper's: how far from 0 the ramp is rounded, squared. */
const USUAL_SOFTNESS = 1e-4;
/** Keeps the length of the level part of a slope smooth at 0. */
const LEAST_RUN = 1e-4;

/**
 * By cell, how far a surface leans past a cone about the build direction, and the gradient of that by the slopes.
 * The paper's sum over two planes would also blame legal faces that tilt about one axis.
 */
export function overhangsOf(
  { slopes }: Pick<SmoothShape, 'slopes'>,
  overhang: number,
  softness = USUAL_SOFTNESS,
) {
  const [rises, level] = [slopes[slopes.length - 1], slopes.slice(0, -1)];
  const [penalties, bySlopes] = [1, slopes.length].map(
    (parts) => new Float64Array(parts * rises.length),
  );
  const { cosine, sine } = direction(overhang);
  for (let cell = 0; cell < rises.length; cell++) {
    const run = length2(length2(level[0][cell], level[1]?.[cell] ?? 0), LEAST_RUN);
    const [less, more] = [rises[cell] * cosine - run * sine, rises[cell] * cosine + run * sine];
    const [lessRoot, moreRoot] = [
      Math.sqrt(less * less + softness),
      Math.sqrt(more * more + softness),
    ];
    const penalty = (penalties[cell] = ((less + lessRoot) * (more + moreRoot)) / 4);
    if (penalty === 0) continue;
    bySlopes[level.length * rises.length + cell] = penalty * cosine * (1 / lessRoot + 1 / moreRoot);
    const byRun = penalty * sine * (1 / moreRoot - 1 / lessRoot);
    for (let axis = 0; axis < level.length; axis++)
      bySlopes[axis * rises.length + cell] = (byRun * level[axis][cell]) / run;
  }
  return { penalties, bySlopes };
}

/** By cell, its share of the area of the surfaces that face down. All of that is moved into the material. */
export function undersidesOf(
  { grid, width, values, slopes }: SmoothShape,
  density: Float64Array,
): Float64Array {
  const areas = values.map((value, cell) => {
    const rise = slopes[slopes.length - 1][cell];
    const size = length2(length2(slopes[0][cell], slopes[1][cell]), slopes[2]?.[cell] ?? 0);
    if (rise < LEAST_TILT * size + LEAST_SLOPE) return 0;
    // The slope of the quintic step, which the values cross once at each surface.
    return (
      ((15 / 8) * square(Math.max(1 - square(2 * value - 1), 0)) * size * cellVolume(grid)) / width
    );
  });
  return scaled(productOf(areas, density), totalOf(areas) / (dotOf(areas, density) || 1));
}
