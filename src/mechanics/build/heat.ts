// Steady conduction into the plate at each stage, with heat on the undersides of the newest layer.

import { range, sum } from '../../base/arrays';
import { addScaled, dotOf, productOf, scaled } from '../../base/numbers';
import { cellCount, cellVolume } from '../../geometry/grid/grid';
import { conductivityIn } from '../material';
import { conduction, interpolation } from '../physics';
import { Probe } from '../probe';
import { Solver } from '../solver/solver';
import type { Host } from '../solver/workspace';
import { stageJob } from '../stages';
import { runBuild, stacked, type Building } from './building';
import { cellsAfter, gridAfter, laidBetween, nodesAfter } from './upright';

interface Heating extends Building {
  /** In W. */
  readonly powers: Float64Array;
  readonly needsGradient: boolean;
}

export const heatJob = stageJob(
  'build.heat',
  async (stages: number[], heating: Heating, workspace) => {
    const { stack, material, shares, weights, powers, accuracy } = heating;
    const grid = gridAfter(stack, stages[stages.length - 1]);
    const solver = new Solver(workspace, {
      grid,
      physics: conduction(grid.dimensions),
      material: conductivityIn(material, grid.dimensions),
      held: Uint32Array.from(range(nodesAfter(stack, 0))),
    });
    const [probe, count] = [new Probe(grid, interpolation()), cellCount(grid)];
    const [temperatures, gradient] = [new Float64Array(count), new Float64Array(count)];
    const solveFor = async (sources: Float64Array) => {
      const [load, solution] = [solver.createVector(), solver.createVector()];
      solver.write(load, probe.spread(sources));
      await solver.solve(load, solution, accuracy);
      return solution;
    };

    let value = 0;
    for (const stage of stages) {
      const inNewest = (values: Float64Array) =>
        laidBetween(stack, values, [stage - 1, stage], count);
      solver.setMaterial([laidBetween(stack, shares, [0, stage], count)]);
      const state = await solveFor(inNewest(powers));
      const newest = inNewest(probe.read(solver.read(state)));
      const weighted = scaled(productOf(newest, weights), cellVolume(grid));
      addScaled(temperatures, newest);
      value += dotOf(weighted, newest);
      if (!heating.needsGradient) continue;
      const [pairs] = solver.pair(state, await solveFor(weighted));
      addScaled(gradient.subarray(0, cellsAfter(stack, stage)), pairs, -2);
    }
    return { value, temperatures, gradient };
  },
);

/**
 * Each cell's temperature while its layer is the newest; the integral of their squares; and the gradient of
 * that by the shares, with the powers and the weights taken as given.
 */
export async function heatBuild(heating: Heating, host: Host) {
  const groups = await runBuild(host, heatJob, heating);
  return {
    value: sum(groups, ({ value }) => value),
    temperatures: stacked(groups.map(({ temperatures }) => temperatures)),
    gradient: stacked(groups.map(({ gradient }) => gradient)),
  };
}
