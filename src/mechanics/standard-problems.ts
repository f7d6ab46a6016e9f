// Problems that published work uses.

import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { byAxis, type Triple } from '../geometry/box';
import { checkedGrid, cornersOf, gridBox, nodePlace, type Grid } from '../geometry/grid';
import type { Condition, Place } from './conditions';
import { wholeGrid, type Domain } from './domain';
import { isotropic, MATERIALS, type Material } from './material';
import { poseProblem, type Problem } from './problem';
import { greatestAtCorners, stressResults } from './analyze';
import { solveProblem } from './solve-part';
import type { Host } from './solver/workspace';

export const BEAM_CASES = ['mbb', 'cantilever'] as const;

const NOTHING: Triple = [0, 0, 0];

function support(place: Place, axes: readonly number[]): Condition {
  return { kind: 'condition', is: 'support', place, axes, move: NOTHING };
}

/** Unit cells, counted as in 60x20 or 48x24x24. */
export function parseGrid(text: string): Grid {
  const counts = text
    .split(/[x×]/i)
    .map((part) => (/^\s*\d{1,9}\s*$/.test(part) ? Number(part) : 0));
  if (counts.includes(0) || counts.length < 2 || counts.length > 3)
    throw new InputError(
      `Grid must be two or three counts of cells, as in 60x20 or 48x24x24, but is ${quote(text)}.`,
    );
  return checkedGrid({
    dimensions: counts.length === 2 ? 2 : 3,
    counts: byAxis((axis) => counts[axis] ?? 1),
    origin: NOTHING,
    cell: [1, 1, 1],
  });
}

/** A load of 1 N, downward along the last axis. */
export function beamProblem(
  name: (typeof BEAM_CASES)[number],
  grid: Grid,
  material = isotropic(MATERIALS.unit),
): Problem {
  const [{ max }, up] = [gridBox(grid), grid.dimensions - 1];
  /** A line across the depth, or in a plate a point. */
  const edge = (x: number, height: number): Place => ({
    at: byAxis((axis) => (axis === 0 ? x : axis === up ? height : max[axis] / 2)),
    size: byAxis((axis) => (axis === 0 || axis === up ? 0 : max[axis])),
  });
  const left: Place = { at: [0, max[1] / 2, max[2] / 2], size: [0, max[1], max[2]] };

  const supports =
    name === 'mbb'
      ? [support(left, up === 1 ? [0] : [0, 1]), support(edge(max[0], 0), [up])]
      : [support(left, [0, 1, 2])];
  const place = name === 'mbb' ? edge(0, max[up]) : edge(max[0], up === 1 ? max[up] / 2 : 0);
  const load: Condition = {
    kind: 'condition',
    is: 'force',
    place,
    force: byAxis((axis) => (axis === up ? -1 : 0)),
    isEven: true,
    loadCase: '',
  };
  return poseProblem(wholeGrid(grid), material, [...supports, load]);
}

/** On rollers at the bottom, under a pressure on the top. Two pins keep it from drifting, and take no force. */
function compressionProblem(domain: Domain, material: Material, pressure: number): Problem {
  const { grid, inside } = domain;
  const { min, max } = gridBox(grid);
  const level = (z: number): Place => ({
    at: [min[0], min[1], z],
    size: [2 * (max[0] - min[0]), 2 * (max[1] - min[1]), 0],
  });
  const foot = inside.subarray(0, grid.counts[0] * grid.counts[1]);
  if (!foot.includes(1))
    throw new InputError(
      'The part has no flat bottom to stand on. Give it one, or make Cell smaller.',
    );

  const { firstNodes, steps } = cornersOf(grid);
  const [first, last] = [
    firstNodes[foot.indexOf(1)],
    firstNodes[foot.lastIndexOf(1)] + steps[3],
  ].map((node): Place => ({ at: nodePlace(grid, node), size: NOTHING }));
  const load: Condition = {
    kind: 'condition',
    is: 'pressure',
    place: level(max[2]),
    pressure,
    loadCase: '',
  };
  return poseProblem(domain, material, [
    support(level(min[2]), [2]),
    support(first, [0, 1]),
    support(last, [0]),
    load,
  ]);
}

/** The test by which Choi and others compare hollows. */
export async function testCompression(
  domain: Domain,
  material: Material,
  { pressure, solverSteps }: { pressure: number; solverSteps: number },
  host: Host,
) {
  const { grid } = domain;
  const problem = compressionProblem(domain, material, pressure);
  const solved = await solveProblem(problem, 'elastic', { loadCase: '', solverSteps }, host);
  const { stress, displacement, peakStress } = stressResults(problem, solved);
  const sinking = solved.cases[0].unknowns
    .filter((_, unknown) => unknown % 3 === 2)
    .map((rise) => -rise);
  const strain = greatestAtCorners(grid, solved.body, sinking) / (grid.counts[2] * grid.cell[2]);
  return { stress, displacement, stressFactor: peakStress / pressure, strain };
}
