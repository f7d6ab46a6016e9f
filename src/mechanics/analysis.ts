// A problem's load cases, solved again and again as its material changes.

import { range, sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { addScaled, dotOf } from '../base/numbers';
import { formatList, quote } from '../base/wording';
import { cellVolume, cornersOf, nodeCount } from '../geometry/grid/grid';
import type { LoadCase, Loading } from './loading';
import { conductivityIn, stiffnessIn } from './material';
import { conduction, elasticity } from './physics';
import type { Problem } from './problem';
import type { Makeup } from './solver/element';
import { Solver, type Accuracy, type NodalVector } from './solver/solver';
import type { Workspace } from './solver/workspace';

export type Regime = 'elastic' | 'thermal';

export interface CaseResult {
  readonly loadCase: LoadCase;
  /** F·U, less the work of supports that move. */
  readonly compliance: number;
  /** Laid out as the material: the derivative of U·K·U by it. */
  readonly energies: readonly Float64Array[];
  /** It changes with the next solve. */
  readonly solution: NodalVector;
}

/** The stiffness of a void, as a share of the material's. */
export const VOID_STIFFNESS = 1e-9;

/** From g/cm³ × mm³ × m/s². */
const NEWTONS = 1e-6;

const MISSING = {
  elastic: 'The problem has no supports and no forces. Add a Support and a Force to it.',
  thermal: 'The problem has no heat. Add a Fixed Temperature and a Heat Source to it.',
};

export function loadingOf(problem: Problem, regime: Regime): Loading {
  const loading = problem[regime];
  if (!loading) throw new InputError(MISSING[regime]);
  return loading;
}

/** The results of the case with a name; or of all, if that is empty. */
export function pickCases<Result extends Pick<CaseResult, 'loadCase'>>(
  results: readonly Result[],
  name: string,
): readonly Result[] {
  const picked = results.filter(({ loadCase }) => name === '' || loadCase.name === name);
  if (picked.length > 0) return picked;
  const names = results.flatMap(({ loadCase }) => (loadCase.name ? quote(loadCase.name) : []));
  throw new InputError(
    `No load is in the case ${quote(name)}. ${names.length > 0 ? `There are ${formatList(names)}.` : 'Leave Load Case empty.'}`,
  );
}

export class Analysis {
  readonly solver: Solver;
  private readonly cases: readonly {
    loadCase: LoadCase;
    load: NodalVector;
    solution: NodalVector;
  }[];

  /** Given `entries`, the material is those for each place, and not a share of the problem's. */
  constructor(
    workspace: Workspace,
    private readonly problem: Problem,
    regime: Regime,
    makeup: Pick<Makeup, 'entries' | 'isPerPoint'> = {},
  ) {
    const [{ grid, material }, { held, cases }] = [problem, loadingOf(problem, regime)];
    const [physics, matrixIn] =
      regime === 'elastic' ? [elasticity, stiffnessIn] : [conduction, conductivityIn];
    const system = {
      ...makeup,
      physics: physics(grid.dimensions),
      material: makeup.entries ? undefined : matrixIn(material, grid.dimensions),
    };
    const solver = (this.solver = new Solver(workspace, { grid, ...system, held: held.unknowns }));
    this.cases = cases.map((loadCase) => {
      const [load, solution] = [solver.createVector(), solver.createVector()];
      solver.write(load, loadCase.values, loadCase.unknowns);
      solver.write(solution, held.values, held.unknowns);
      return { loadCase, load, solution };
    });
  }

  /** `density` is each cell's share of the weight. Each case starts from its last solution. */
  async solve(
    channels: readonly Float64Array[],
    density: Float64Array,
    accuracy: Accuracy,
  ): Promise<CaseResult[]> {
    const { solver } = this;
    solver.setMaterial(channels);
    const results: CaseResult[] = [];
    for (const { loadCase, load, solution } of this.cases) {
      if (loadCase.gravity.some(Boolean)) solver.write(load, this.withWeight(loadCase, density));
      await solver.solve(load, solution, accuracy);
      const energies = solver.pair(solution, solution);
      // In this form an error in the solution counts only by its square.
      const compliance =
        2 * solver.dot(load, solution) -
        sum(range(channels.length), (channel) => dotOf(channels[channel], energies[channel]));
      results.push({ loadCase, compliance, energies, solution });
    }
    return results;
  }

  /** By cell, the derivative by its density of the work that its weight does over some displacements. */
  weightGradient(loadCase: LoadCase, vector: NodalVector): Float64Array | undefined {
    if (!loadCase.gravity.some(Boolean)) return undefined;
    const moves = this.solver.read(vector);
    const gradient = new Float64Array(this.problem.inside.length);
    this.visitWeights(
      loadCase,
      (cell, unknown, weight) => (gradient[cell] += weight * moves[unknown]),
    );
    return gradient;
  }

  /** By unknown, what the supports put on the part. Where it is free, that is 0. */
  reactions({ solution }: CaseResult): Float64Array {
    const { solver } = this;
    const forces = solver.createVector();
    const load = this.cases.find((known) => known.solution === solution)?.load;
    solver.multiply(solution, forces);
    return addScaled(solver.read(forces), solver.read(load ?? forces), -1);
  }

  private withWeight(loadCase: LoadCase, density: Float64Array): Float64Array {
    const { grid } = this.problem;
    const loads = new Float64Array(grid.dimensions * nodeCount(grid));
    loadCase.unknowns.forEach((unknown, index) => (loads[unknown] = loadCase.values[index]));
    this.visitWeights(
      loadCase,
      (cell, unknown, weight) => (loads[unknown] += weight * density[cell]),
    );
    return loads;
  }

  /** What each solid cell puts on each unknown. */
  private visitWeights(
    { gravity }: LoadCase,
    visit: (cell: number, unknown: number, weight: number) => void,
  ): void {
    const { grid, material } = this.problem;
    const { firstNodes, steps } = cornersOf(grid);
    for (const axis of range(grid.dimensions).filter((along) => gravity[along] !== 0)) {
      const weight = (NEWTONS * material.density * cellVolume(grid) * gravity[axis]) / steps.length;
      for (let cell = 0; cell < firstNodes.length; cell++)
        for (let corner = 0; corner < steps.length; corner++)
          visit(cell, (firstNodes[cell] + steps[corner]) * grid.dimensions + axis, weight);
    }
  }
}
