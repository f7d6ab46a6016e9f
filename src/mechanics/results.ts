// What a solved part means, as fields.

import { range, sum } from '../base/arrays';
import { clamp, square } from '../base/math';
import { greatestOf, productOf, repeated } from '../base/numbers';
import { createTable, type Table } from '../base/table';
import { formatNumber } from '../base/wording';
import { boxDiagonal } from '../geometry/box';
import { createField, type Field } from '../geometry/field/field';
import { spreadOutward } from '../geometry/field/grid-field';
import { cornersOf, gridBox, type Grid } from '../geometry/grid/grid';
import { momentsOf, PrincipalAxes, VOIGT } from '../geometry/grid/tensors';
import { isotropic, MATERIALS } from './material';
import { elasticity, interpolation } from './physics';
import { Probe } from './probe';
import type { Problem } from './problem';
import { solveProblem, type AnalysisSettings, type Solved } from './solve-part';
import type { Host } from './solver/workspace';
import { evenStiffness, failureIndices, stressesOf } from './stress';

/** Greater ones mean no more than that there is no stress, and would take all the colors of the legend. */
const SAFEST = 15;
/** Of the part's size: the displacement past which a linear analysis is far from the truth. */
const LARGE_MOVE = 0.1;

export function fieldOn(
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

/** By node, the farthest that any case moves it. */
export function distancesMoved(
  cases: readonly { unknowns: Float64Array }[],
  dimensions: number,
): Float64Array {
  return new Float64Array(cases[0].unknowns.length / dimensions).map((_, node) => {
    let most = 0;
    for (const { unknowns: moves } of cases) {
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

/** The moments of a material's own grain, at some places. */
export function grainMoments({ grid, material }: Problem, count: number): Float64Array {
  return momentsOf(repeated(material.grain, count), grid.dimensions);
}

/** For each case. Where the density is under 1 they are relaxed by its root, as the limit on failure has them. */
export function stressesIn(
  { grid, material }: Problem,
  { density, fibers, cases }: Solved,
): Float64Array[] {
  const probe = new Probe(grid, elasticity(grid.dimensions));
  const stiffness = fibers
    ? { entries: fibers.law.entries, values: fibers.law.stiffness(fibers.moments) }
    : evenStiffness(material, grid.dimensions);
  const relaxation = repeated(density.map(Math.sqrt), VOIGT[grid.dimensions].length);
  return cases.map(({ unknowns }) =>
    productOf(stressesOf(stiffness, probe.read(unknowns)), relaxation),
  );
}

export function vonMisesOf(principal: PrincipalAxes): number {
  const [first, second, third] = [principal.value(0), principal.value(1), principal.value(2)];
  return Math.sqrt((square(first - second) + square(second - third) + square(third - first)) / 2);
}

/** Each field has the worst of the cases. */
export function stressResults(problem: Problem, solved: Solved) {
  const [{ grid, material }, { body, compliance, cases }] = [problem, solved];
  const [vonMises, failure, tension, compression] = [0, 0, -Infinity, Infinity].map((start) =>
    new Float64Array(body.length).fill(start),
  );
  const principal = new PrincipalAxes(grid.dimensions);
  const moments = solved.fibers?.moments ?? grainMoments(problem, body.length);
  for (const stresses of stressesIn(problem, solved)) {
    const { indices } = failureIndices(material.strengths, grid.dimensions, stresses, moments);
    for (let cell = 0; cell < body.length; cell++) {
      const first = principal.find(stresses, cell).value(0);
      const second = principal.value(1);
      const third = principal.value(2);
      vonMises[cell] = Math.max(vonMises[cell], vonMisesOf(principal));
      tension[cell] = Math.max(tension[cell], first, second, third);
      compression[cell] = Math.min(compression[cell], first, second, third);
      failure[cell] = Math.max(failure[cell], indices[cell]);
    }
  }

  const moved = distancesMoved(cases, grid.dimensions);
  return {
    stress: fieldOn(grid, body, vonMises, 'von Mises stress', 'MPa'),
    displacement: fieldOn(
      grid,
      body,
      new Probe(grid, interpolation()).read(moved),
      'displacement',
      'mm',
    ),
    safety: fieldOn(
      grid,
      body,
      failure.map((index) => clamp(1 / index, 0, SAFEST)),
      'safety factor',
      '',
    ),
    failure: fieldOn(grid, body, failure, 'failure index', ''),
    tension: fieldOn(grid, body, tension, 'greatest principal stress', 'MPa'),
    compression: fieldOn(grid, body, compression, 'least principal stress', 'MPa'),
    peakStress: greatestOf(vonMises),
    peakMove: greatestAtCorners(grid, body, moved),
    safetyFactor: Math.min(1 / greatestOf(failure), Number.MAX_SAFE_INTEGER),
    compliance,
  };
}

/** A row for each case and support. Where supports share a node, the later has it. */
export function reactionTable(
  { grid: { dimensions }, conditions }: Problem,
  { cases }: Solved,
): Table {
  const supports = conditions.flatMap(({ condition, nodes }) =>
    condition.is === 'support' ? { nodes, axes: condition.axes } : [],
  );
  const owners = new Map(
    supports.flatMap(({ nodes, axes }, owner) =>
      [...nodes].flatMap((node) =>
        axes
          .filter((axis) => axis < dimensions)
          .map((axis) => [node * dimensions + axis, owner] as const),
      ),
    ),
  );
  const rows = cases.flatMap(({ reactions }, number) =>
    range(supports.length).map((support) => [
      number + 1,
      support + 1,
      ...range(3).map((axis) =>
        sum([...owners], ([unknown, owner]) =>
          owner === support && unknown % dimensions === axis ? reactions[unknown] : 0,
        ),
      ),
    ]),
  );
  const columns = [
    { name: 'case' },
    { name: 'support' },
    ...['x', 'y', 'z'].map((name) => ({ name, unit: 'N' })),
  ];
  return createTable(
    columns.map((column, index) => ({
      ...column,
      values: Float64Array.from(rows, (row) => row[index]),
    })),
  );
}

export function describeLargeMove(
  { grid, material }: Problem,
  peakMove: number,
): string | undefined {
  // The problems that papers compare on have no units, and so no size of move is too large.
  if (JSON.stringify(material) === JSON.stringify(isotropic(MATERIALS.unit))) return undefined;
  if (peakMove <= LARGE_MOVE * boxDiagonal(gridBox(grid))) return undefined;
  return `The part moves by ${formatNumber(peakMove)} mm, which is too far for a linear analysis to be true. Check the loads and the material.`;
}

export async function analyzeHeat(problem: Problem, settings: AnalysisSettings, host: Host) {
  const { grid } = problem;
  const { body, compliance, cases } = await solveProblem(problem, 'thermal', settings, host);
  const hottest = cases[0].unknowns.map((_, node) =>
    Math.max(...cases.map(({ unknowns }) => unknowns[node])),
  );
  return {
    temperature: fieldOn(
      grid,
      body,
      new Probe(grid, interpolation()).read(hottest),
      'temperature',
      '°C',
    ),
    peak: greatestAtCorners(grid, body, hottest),
    compliance,
  };
}
