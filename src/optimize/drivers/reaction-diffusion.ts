// Fields on the nodes flow against their gradients, and diffuse, as in Fujimoto and others, "Optimum design method
// for structural configuration and fiber arrangement for fiber-reinforced composites". Lengths are in units of the
// domain's shortest side and the objective in units of itself, so that one set of figures serves every problem.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp, length2 } from '../../base/math';
import { addScaled, productOf, repeated, scaled } from '../../base/numbers';
import { boxSize, byAxis } from '../../geometry/box';
import { cellVolume, gridBox, type Grid } from '../../geometry/grid/grid';
import { diagonalMatrix, elasticity, interpolation, type Physics } from '../../mechanics/physics';
import { gaussPoints, Probe } from '../../mechanics/probe';
import { EXACT, Solver, type NodalVector } from '../../mechanics/solver/solver';
import type { Flow } from '../blocks';
import type { PlacedBlock } from '../network';
import type { Setting } from '../setting';
import type { Driver } from '../study';
import { greatestChange, isMet, isSteady, onlyConstraint, type Step, type Stepper } from './driver';

const WINDOW = 10;
const BISECTIONS = 18;
const GREATEST_SHIFT = 1e6;

function unitGrid(grid: Grid): Grid {
  const side = Math.min(...boxSize(gridBox(grid)).slice(0, grid.dimensions));
  return { ...grid, cell: byAxis((axis) => (axis < grid.dimensions ? grid.cell[axis] / side : 1)) };
}

function diffusion(
  dimensions: 2 | 3,
  fields: number,
  rate: number,
  isSymmetric = false,
): { physics: Physics; material: Float64Array } {
  const slopes = isSymmetric
    ? elasticity(dimensions).strains
    : range(fields).flatMap((field) => range(dimensions).map((axis) => [{ field, axis }]));
  return {
    physics: { fields, strains: [...slopes, ...interpolation(fields).strains] },
    material: diagonalMatrix([
      ...slopes.map(({ length }) => (isSymmetric && length === 1 ? 2 * rate : rate)),
      ...range(fields).map(() => 1),
    ]),
  };
}

/** One block's field. Its diffusion and its restraint are both implicit. */
class FlowingField {
  private readonly fields: number;
  private readonly solver: Solver;
  private readonly probe: Probe;
  private readonly volumes: Float64Array;
  private readonly load: NodalVector;
  private readonly solution: NodalVector;
  private flowed: Float64Array = new Float64Array(0);

  constructor(
    private readonly block: PlacedBlock,
    private readonly flow: Flow,
    private readonly timeStep: number,
    { problem, workspace }: Setting,
  ) {
    const [grid, points] = [unitGrid(problem.grid), gaussPoints(problem.grid.dimensions)];
    this.fields = block.spec.is === 'level-set' ? 1 : 2;
    const system = diffusion(
      grid.dimensions,
      this.fields,
      (timeStep * flow.smoothing) / flow.inertia,
      flow.isSymmetric,
    );
    this.solver = new Solver(workspace, { grid, ...system, held: new Uint32Array(0) });
    this.solver.setMaterial([Float64Array.from(problem.inside)]);
    this.probe = new Probe(grid, interpolation(this.fields), points);
    this.volumes = scaled(
      repeated(problem.inside, this.fields * points.length),
      cellVolume(grid) / points.length,
    );
    [this.load, this.solution] = [this.solver.createVector(), this.solver.createVector()];
  }

  async advance(variables: Float64Array, gradient: Float64Array): Promise<void> {
    const {
      block: { first, length },
      solver,
      probe,
      load,
      solution,
    } = this;
    const amounts = probe.spread(
      productOf(probe.read(variables.subarray(first, first + length)), this.volumes),
    );
    solver.write(
      load,
      addScaled(amounts, gradient.subarray(first), -this.timeStep / this.flow.inertia),
    );
    await solver.solve(load, solution, { ...EXACT, tolerance: 1e-6 });
    this.flowed = solver.read(solution);
  }

  /** `shift` lowers a level set everywhere, which is what a price on volume does. */
  write(before: Float64Array, shift: number, variables: Float64Array): void {
    const {
      block: { first, spec },
      flowed,
      fields,
      flow,
    } = this;
    const pull = (flow.restraint * this.timeStep) / flow.inertia;
    for (let at = 0; at < flowed.length; at++) {
      const value = fields === 1 ? flowed[at] - shift : flowed[at];
      const size = fields === 1 ? Math.abs(value) : length2(value, flowed[at ^ 1]);
      const restrained = size > 1 ? (value * (1 + pull / size)) / (1 + pull) : value;
      variables[first + at] = clamp(
        restrained,
        before[first + at] - spec.move,
        before[first + at] + spec.move,
      );
    }
  }
}

/** About the least shift from 0 up that fits. */
async function leastShift(
  guess: number,
  fits: (shift: number) => Promise<boolean>,
): Promise<number> {
  if (await fits(0)) return 0;
  let [low, high] = [0, 2 * guess || 0.1];
  for (; high < GREATEST_SHIFT && !(await fits(high)); high *= 4) low = high;
  for (let round = 0; round < BISECTIONS && high < GREATEST_SHIFT; round++) {
    const middle = (low + high) / 2;
    if (await fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** `volumeOf` gives the constraint's value for some variables. */
export function reactionDiffusionStepper(
  { timeStep, tolerance }: Extract<Driver, { is: 'reaction-diffusion' }>,
  blocks: readonly PlacedBlock[],
  setting: Setting,
  volumeOf: (variables: Float64Array) => Promise<number>,
): Stepper<Promise<Step>> {
  const flowing = blocks.flatMap((block) =>
    'flow' in block.spec ? new FlowingField(block, block.spec.flow, timeStep, setting) : [],
  );
  if (blocks.some(({ spec, places }) => !('flow' in spec) && spec.move > 0 && places.length > 0))
    throw new InputError(
      'Reaction-Diffusion moves only a Level Set and a Direction Tensor. Use those, or another driver.',
    );
  const objectives: number[] = [];
  let shift = 0;

  return async (before, { value, gradient }, constraints) => {
    const [variables, relative] = [before.slice(), scaled(gradient, 1 / (Math.abs(value) || 1))];
    const withShift = (tried: number) => {
      for (const field of flowing) field.write(before, tried, variables);
      return variables;
    };
    for (const field of flowing) await field.advance(before, relative);
    if (constraints.length > 0) {
      const { limit } = onlyConstraint(constraints, 'Reaction-Diffusion');
      shift = await leastShift(
        Math.min(shift, 1),
        async (tried) => (await volumeOf(withShift(tried))) <= limit,
      );
    }
    objectives.push(value);
    return {
      variables: withShift(shift),
      change: greatestChange(before, variables),
      isSettled: isSteady(objectives, WINDOW, tolerance) && constraints.every(isMet),
    };
  };
}
