// One analysis of a part, as fields.

import { sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { clamp } from '../base/math';
import { formatNumber } from '../base/wording';
import { boxDiagonal } from '../geometry/box';
import { createField, samplerOf, type Field } from '../geometry/field';
import { cellCenter, cornersOf, gridBox, type Grid } from '../geometry/grid';
import { spreadOutward } from '../geometry/grid-field';
import { Analysis, pickCases, VOID_STIFFNESS, type Regime } from './analysis';
import { stiffnessIn } from './material';
import { solidDensity, type Problem } from './problem';
import { EXACT } from './solver/solver';
import { Workspace, type Host } from './solver/workspace';
import { meanOfCorners, measureStress, visitStresses } from './stress';

export interface AnalysisSettings {
  /** Where it is under a half there is no material. */
  readonly density?: Field;
  readonly loadCase: string;
  readonly solverSteps: number;
}

/** Greater ones mean no more than that there is no stress, and would take all the colors of the legend. */
const SAFEST = 15;
/** Of the part's size: the displacement past which a linear analysis is far from the truth. */
const LARGE_MOVE = 0.1;

/** A field's values at the centers of the cells. */
export function valuesOnGrid(field: Field, grid: Grid, count: number): Float64Array {
  const sample = samplerOf(field);
  return new Float64Array(count).map((_, cell) => sample(...cellCenter(grid, cell)));
}

function fieldOn(
  grid: Grid,
  inside: Uint8Array,
  values: Float64Array,
  name: string,
  unit: string,
): Field {
  return createField({
    is: 'grid',
    grid,
    inside,
    values: spreadOutward(grid, values, inside),
    name,
    unit,
  });
}

function greatestIn(values: Float64Array, body: Uint8Array): number {
  return values.reduce(
    (most, value, cell) => (body[cell] ? Math.max(most, value) : most),
    -Infinity,
  );
}

export interface Solved {
  /** By cell, 1 if it has material. */
  readonly body: Uint8Array;
  readonly compliance: number;
  /** The unknowns of each. */
  readonly cases: readonly Float64Array[];
}

export async function solveProblem(
  problem: Problem,
  regime: Regime,
  settings: AnalysisSettings,
  host: Host,
): Promise<Solved> {
  const density = solidDensity(problem);
  if (settings.density)
    valuesOnGrid(settings.density, problem.grid, density.length).forEach(
      (value, cell) => !(value >= 0.5) && (density[cell] = 0),
    );
  const body = Uint8Array.from(density, (share) => Number(share > 0));
  if (!body.includes(1))
    throw new InputError('Density is under a half everywhere, so there is no material.');
  const stiffness = density.map(
    (share, cell) => problem.inside[cell] * Math.max(share, VOID_STIFFNESS),
  );

  return Workspace.lend(host, async (workspace) => {
    const analysis = new Analysis(workspace, problem, regime);
    const results = pickCases(
      await analysis.solve(stiffness, density, { ...EXACT, steps: settings.solverSteps }),
      settings.loadCase,
    );
    const inVoid = sum(results, ({ energies }) =>
      energies.reduce(
        (total, energy, cell) => (body[cell] ? total : total + stiffness[cell] * energy),
        0,
      ),
    );
    const compliance = sum(results, (result) => result.compliance);
    if (inVoid > Math.abs(compliance) / 100)
      throw new InputError(
        'The material does not join the loads to the supports. Give the design more volume, or smaller cells.',
      );
    return {
      body,
      compliance,
      cases: results.map(({ solution }) => analysis.solver.read(solution)),
    };
  });
}

/** By node, the farthest that any case moves it. */
function distancesMoved(cases: readonly Float64Array[], dimensions: number): Float64Array {
  return new Float64Array(cases[0].length / dimensions).map((_, node) => {
    let most = 0;
    for (const moves of cases) {
      let squared = 0;
      for (let at = node * dimensions; at < (node + 1) * dimensions; at++)
        squared += moves[at] * moves[at];
      most = Math.max(most, squared);
    }
    return Math.sqrt(most);
  });
}

export function greatestAtCorners(grid: Grid, body: Uint8Array, nodal: Float64Array): number {
  const { firstNodes, steps } = cornersOf(grid);
  let most = -Infinity;
  for (let cell = 0; cell < body.length; cell++)
    if (body[cell])
      for (let corner = 0; corner < steps.length; corner++)
        most = Math.max(most, nodal[firstNodes[cell] + steps[corner]]);
  return most;
}

/** Each field has the worst of the cases. */
export function stressResults({ grid, material }: Problem, { body, compliance, cases }: Solved) {
  const [vonMises, tension, compression] = [0, -Infinity, Infinity].map((start) =>
    new Float64Array(body.length).fill(start),
  );
  for (const moves of cases) {
    visitStresses(grid, body, stiffnessIn(material, grid.dimensions), moves, (cell, stresses) => {
      const stress = measureStress(stresses);
      vonMises[cell] = Math.max(vonMises[cell], stress.vonMises);
      tension[cell] = Math.max(tension[cell], stress.greatest);
      compression[cell] = Math.min(compression[cell], stress.least);
    });
  }

  const [moved, peakStress] = [distancesMoved(cases, grid.dimensions), greatestIn(vonMises, body)];
  const safety = vonMises.map((stress) => clamp(material.strength / stress, 0, SAFEST));
  return {
    stress: fieldOn(grid, body, vonMises, 'von Mises stress', 'MPa'),
    displacement: fieldOn(grid, body, meanOfCorners(cornersOf(grid), moved), 'displacement', 'mm'),
    safety: fieldOn(grid, body, safety, 'safety factor', ''),
    tension: fieldOn(grid, body, tension, 'greatest principal stress', 'MPa'),
    compression: fieldOn(grid, body, compression, 'least principal stress', 'MPa'),
    peakStress,
    peakMove: greatestAtCorners(grid, body, moved),
    safetyFactor: Math.min(material.strength / peakStress, Number.MAX_SAFE_INTEGER),
    compliance,
  };
}

export function describeLargeMove({ grid }: Problem, peakMove: number): string | undefined {
  if (peakMove <= LARGE_MOVE * boxDiagonal(gridBox(grid))) return undefined;
  return `The part moves by ${formatNumber(peakMove)} mm, which is too far for a linear analysis to be true. Check the loads and the material.`;
}

export async function analyzeHeat(problem: Problem, settings: AnalysisSettings, host: Host) {
  const { grid } = problem;
  const { body, compliance, cases } = await solveProblem(problem, 'thermal', settings, host);
  const hottest = cases[0].map((_, node) =>
    Math.max(...cases.map((temperatures) => temperatures[node])),
  );
  return {
    temperature: fieldOn(grid, body, meanOfCorners(cornersOf(grid), hottest), 'temperature', '°C'),
    peak: greatestAtCorners(grid, body, hottest),
    compliance,
  };
}
