// The inherent strain method: at each stage the newest layer shrinks in its plane, and pulls on all that is under it.

import { concatenate, range, sum } from '../../base/arrays';
import { power } from '../../base/math';
import {
  addScaled,
  dotOf,
  greatestOf,
  partsOf,
  productOf,
  repeated,
  scaled,
} from '../../base/numbers';
import { cellCount, cellVolume, type Grid } from '../../geometry/grid/grid';
import { VOIGT } from '../../geometry/grid/tensors';
import { stiffnessIn } from '../material';
import { elasticity, interpolation } from '../physics';
import { Probe } from '../probe';
import { Solver, type NodalVector } from '../solver/solver';
import type { Host, Workspace } from '../solver/workspace';
import { stageJob } from '../stages';
import { evenStiffness, stressesOf } from '../stress';
import { topologicalSensitivity } from '../topological';
import { runBuild, stacked, type Building } from './building';
import { cellsAfter, gridAfter, laidBetween, nodesAfter, type Stack } from './upright';

export interface Shrinking extends Building {
  /** By how much a free layer would get shorter, as a share. */
  readonly shrinkage: number;
  /** The unknowns that do not move. */
  readonly held: Uint32Array;
}

/** Those of the nodes on the plate. */
export function clampedTo(stack: Stack): Uint32Array {
  return Uint32Array.from(range(stack.grid.dimensions * nodesAfter(stack, 0)));
}

/** The stages up to one, on a solver that they share. */
class ShrinkingStages {
  readonly grid: Grid;
  readonly solver: Solver;
  readonly probe: Probe;
  private readonly load: NodalVector;

  constructor(
    private readonly shrinking: Shrinking,
    last: number,
    workspace: Workspace,
  ) {
    const { stack, material, held } = shrinking;
    const grid = (this.grid = gridAfter(stack, last));
    const physics = elasticity(grid.dimensions);
    this.solver = new Solver(workspace, {
      grid,
      physics,
      material: stiffnessIn(material, grid.dimensions),
      held: held.filter((unknown) => unknown < grid.dimensions * nodesAfter(stack, last)),
    });
    this.probe = new Probe(grid, physics);
    this.load = this.solver.createVector();
  }

  /** Makes a stage the present one. Its `pulls` are the stresses that would undo the inherent strains in solid material. */
  async shrink(stage: number) {
    const { stack, material, shares, shrinkage } = this.shrinking;
    const { grid, solver, probe } = this;
    const [count, parts] = [cellCount(grid), VOIGT[grid.dimensions].length];
    const inherent = new Float64Array(parts * count);
    for (const part of partsOf(inherent, parts).slice(0, grid.dimensions - 1))
      part.fill(-shrinkage, cellsAfter(stack, stage - 1), cellsAfter(stack, stage));
    const standing = laidBetween(stack, shares, [0, stage], count);
    const pulls = scaled(
      stressesOf(evenStiffness(material, grid.dimensions), inherent),
      cellVolume(grid),
    );

    solver.setMaterial([standing]);
    const state = await this.solve(probe.spread(productOf(pulls, repeated(standing, parts))));
    const moves = solver.read(state);
    return { state, moves, pulls, standing, strains: addScaled(probe.read(moves), inherent, -1) };
  }

  async solve(forces: Float64Array): Promise<NodalVector> {
    const solution = this.solver.createVector();
    this.solver.write(this.load, forces);
    await this.solver.solve(this.load, solution, this.shrinking.accuracy);
    return solution;
  }
}

/** For each stage, what it adds to the displacements of the nodes that stand, and to the stresses. */
export const shrinkJob = stageJob(
  'build.shrink',
  async (numbers: number[], shrinking: Shrinking, workspace) => {
    const { stack, material } = shrinking;
    const stages = new ShrinkingStages(shrinking, numbers[numbers.length - 1], workspace);
    const parts = VOIGT[stack.grid.dimensions].length;
    const [steps, totals]: Float64Array[][] = [
      [],
      range(parts).map(() => new Float64Array(cellCount(stages.grid))),
    ];
    for (const stage of numbers) {
      const { moves, strains, standing } = await stages.shrink(stage);
      steps.push(moves.slice(0, stack.grid.dimensions * nodesAfter(stack, stage)));
      partsOf(stressesOf(evenStiffness(material, stack.grid.dimensions), strains), parts).forEach(
        (part, index) => addScaled(totals[index], part, standing),
      );
    }
    return { steps, stresses: totals };
  },
);

export async function shrinkBuild(shrinking: Shrinking, host: Host) {
  const groups = await runBuild(host, shrinkJob, shrinking);
  return {
    steps: groups.flatMap(({ steps }) => steps),
    stresses: concatenate(
      Float64Array,
      groups[0].stresses.map((_, part) => stacked(groups.map(({ stresses }) => stresses[part]))),
    ),
  };
}

interface Warping extends Shrinking {
  readonly norm: number;
  /** Its gradient is by opening a small hole, and not by the shares. */
  readonly isTopological: boolean;
}

/** The p-norm of some displacements over the volumes of their nodes, and its gradient. */
function normOf(moves: Float64Array, volumes: Float64Array, norm: number) {
  const dimensions = moves.length / volumes.length;
  const squares = volumes.map((volume, node) => {
    let total = 0;
    for (let at = dimensions * node; at < dimensions * (node + 1); at++)
      total += moves[at] * moves[at];
    return volume > 0 ? total : 0;
  });
  // Powers are taken of shares of the greatest, which cannot underflow all at once.
  const most = greatestOf(squares) || 1;
  const factors = squares.map(
    (squared, node) => squared && (volumes[node] * power(squared / most, norm / 2 - 1)) / most,
  );
  const total = dotOf(factors, squares);
  const value = Math.sqrt(most) * power(total, 1 / norm);
  return {
    value,
    forces: moves.map(
      (move, at) => (move * factors[Math.floor(at / dimensions)] * value) / (total || 1),
    ),
  };
}

export const warpJob = stageJob(
  'build.warp',
  async (numbers: number[], warping: Warping, workspace) => {
    const { stack, material, weights } = warping;
    const stages = new ShrinkingStages(warping, numbers[numbers.length - 1], workspace);
    const { grid, solver, probe } = stages;
    const lumping = new Probe(grid, interpolation());
    const gradient = new Float64Array(cellCount(grid));
    let total = 0;
    for (const stage of numbers) {
      const { state, moves, strains, pulls } = await stages.shrink(stage);
      const volumes = lumping.spread(
        scaled(laidBetween(stack, weights, [0, stage], gradient.length), cellVolume(grid)),
      );
      const { value, forces } = normOf(moves, volumes, warping.norm);
      const adjoint = await stages.solve(forces);
      const adjointStrains = probe.read(solver.read(adjoint));
      const standing = gradient.subarray(0, cellsAfter(stack, stage));
      total += value;
      if (warping.isTopological) {
        addScaled(
          standing,
          topologicalSensitivity(material, grid.dimensions, strains, adjointStrains),
          -cellVolume(grid),
        );
        continue;
      }
      addScaled(standing, solver.pair(state, adjoint)[0], -1);
      for (const part of partsOf(productOf(pulls, adjointStrains), VOIGT[grid.dimensions].length))
        addScaled(standing, part);
    }
    return { value: total, gradient };
  },
);

/** The sum over the stages of the p-norm of what each adds to the displacements, with the weights taken as given. */
export async function warpBuild(warping: Warping, host: Host) {
  const groups = await runBuild(host, warpJob, warping);
  return {
    value: sum(groups, ({ value }) => value),
    gradient: stacked(groups.map(({ gradient }) => gradient)),
  };
}
