import { InputError } from '../base/errors';
import { cornersOf, gridBox, nodePlace } from '../geometry/grid/grid';
import { fixedSupport, type Condition, type Place } from './conditions';
import type { Domain } from './domain';
import type { Material } from './material';
import { poseProblem, type Problem } from './problem';
import { greatestAtCorners, stressResults } from './results';
import { solveProblem } from './solve-part';
import type { Host } from './solver/workspace';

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
  ].map((node): Place => ({ at: nodePlace(grid, node), size: [0, 0, 0] }));
  const load: Condition = {
    kind: 'condition',
    is: 'pressure',
    place: level(max[2]),
    pressure,
    loadCase: '',
  };
  return poseProblem(domain, material, [
    fixedSupport(level(min[2]), [2]),
    fixedSupport(first, [0, 1]),
    fixedSupport(last, [0]),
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
