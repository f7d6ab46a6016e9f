// One solve of a part, or of a finished design.

import { range, sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { power } from '../base/math';
import { addScaled, productOf } from '../base/numbers';
import { directionsOnGrid, type DirectionField } from '../geometry/field/direction-field';
import { samplerOf, type Field } from '../geometry/field/field';
import { cellCenter, type Grid } from '../geometry/grid/grid';
import { momentsOf } from '../geometry/grid/tensors';
import { Analysis, pickCases, VOID_STIFFNESS, type CaseResult, type Regime } from './analysis';
import { FiberLaw } from './fiber-law';
import { solidDensity, type Problem } from './problem';
import { EXACT } from './solver/solver';
import { Workspace, type Host } from './solver/workspace';

export interface AnalysisSettings {
  readonly density?: Field;
  /** With one, the stiffness is this power of the density. Without, there is material where that is at least a half. */
  readonly penalty?: number;
  readonly direction?: DirectionField;
  readonly loadCase: string;
  readonly solverSteps: number;
}

export interface Solved {
  /** By cell, its density; and 1 if that is enough to show. */
  readonly density: Float64Array;
  readonly body: Uint8Array;
  /** Only where the fibers were given directions. */
  readonly fibers?: { readonly moments: Float64Array; readonly law: FiberLaw };
  readonly compliance: number;
  readonly cases: readonly {
    readonly name: string;
    readonly unknowns: Float64Array;
    readonly reactions: Float64Array;
  }[];
}

/** Of a graded design, the density under which a cell counts as void. */
const FAINTEST = 0.01;

/** A field's values at the centers of the cells. */
export function valuesOnGrid(field: Field, grid: Grid, count: number): Float64Array {
  const sample = samplerOf(field);
  return new Float64Array(count).map((_, cell) => sample(...cellCenter(grid, cell)));
}

function densityOf(problem: Problem, { density: field, penalty }: AnalysisSettings): Float64Array {
  const whole = solidDensity(problem);
  if (!field) return whole;
  return valuesOnGrid(field, problem.grid, whole.length).map((value, cell) => {
    if (penalty === undefined) return value >= 0.5 ? whole[cell] : 0;
    return value >= FAINTEST ? Math.min(value, whole[cell]) : 0;
  });
}

function checkJoined(
  results: readonly CaseResult[],
  channels: readonly Float64Array[],
  body: Uint8Array,
): void {
  const energies = new Float64Array(body.length);
  for (const result of results)
    for (const channel of range(channels.length))
      addScaled(energies, result.energies[channel], channels[channel]);
  const inVoid = energies.reduce((total, energy, cell) => (body[cell] ? total : total + energy), 0);
  if (inVoid > Math.abs(sum(results, ({ compliance }) => compliance)) / 100)
    throw new InputError(
      'The material does not join the loads to the supports. Give each load a Pad, or the design more volume or smaller cells.',
    );
}

export async function solveProblem(
  problem: Problem,
  regime: Regime,
  settings: AnalysisSettings,
  host: Host,
): Promise<Solved> {
  const [{ grid, inside, material }, density] = [problem, densityOf(problem, settings)];
  const body = Uint8Array.from(density, (share) => Number(share > 0));
  if (!body.includes(1))
    throw new InputError('Density is too low everywhere, so there is no material.');
  const shares = density.map(
    (share, cell) => inside[cell] * Math.max(power(share, settings.penalty ?? 1), VOID_STIFFNESS),
  );
  const fibers = settings.direction && {
    moments: momentsOf(directionsOnGrid(settings.direction, grid), grid.dimensions),
    law: new FiberLaw(material, grid.dimensions),
  };
  const channels = fibers?.law
    .stiffness(fibers.moments)
    .map((entry) => productOf(entry, shares)) ?? [shares];

  return Workspace.lend(host, async (workspace) => {
    const analysis = new Analysis(workspace, problem, regime, { entries: fibers?.law.entries });
    const results = pickCases(
      await analysis.solve(channels, density, { ...EXACT, steps: settings.solverSteps }),
      settings.loadCase,
    );
    checkJoined(results, channels, body);
    const cases = results.map((result) => ({
      name: result.loadCase.name,
      unknowns: analysis.solver.read(result.solution),
      reactions: analysis.reactions(result),
    }));
    return {
      density,
      body,
      fibers,
      cases,
      compliance: sum(results, ({ compliance }) => compliance),
    };
  });
}
