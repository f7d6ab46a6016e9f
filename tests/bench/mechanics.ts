import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../src/base/arrays';
import { cellCount } from '../../src/geometry/grid/grid';
import { writeGraph } from '../../src/graph/graph-file';
import { isotropic, MATERIALS, stiffnessIn } from '../../src/mechanics/material';
import { elasticity } from '../../src/mechanics/physics';
import { Solver } from '../../src/mechanics/solver/solver';
import { parseGrid } from '../../src/mechanics/standard-problems';
import { runCommand, runOutputs } from '../support/command';
import { graphOf, type NodeSketch } from '../support/engine';
import { withWorkspace } from '../support/mechanics';
import { simp } from '../support/simp';
import { chainOf, stiffest } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { median, peakMegabytes } from './measure';

const PLATE = { volume: 0.5, radius: 2.4, iterations: 30 };
const SOLID = { volume: 0.2, radius: 1.5, iterations: 30 };

/** One round of the peer in three dimensions takes minutes. */
const CASES = [
  { name: 'mbb', rounds: 5, settings: { grid: '60x20', ...PLATE } },
  { name: 'mbb', rounds: 3, settings: { grid: '300x100', ...PLATE } },
  { name: 'cantilever', rounds: 1, settings: { grid: '48x24x24', ...SOLID } },
];

export async function benchOptimization(): Promise<void> {
  printHeading([
    'Grid',
    'Dauber, ms',
    'CHOLMOD, ms',
    'Times faster',
    'Our compliance',
    'Its compliance',
  ]);
  await withScratchFolder((folder) => {
    for (const { name, rounds, settings } of CASES) {
      const runs = range(rounds).map(() => [
        runOutputs('beam', { case: name, ...settings }, folder),
        simp('solve', name, join(folder, 'peer.vtk'), settings),
      ]);
      const [ours, theirs] = [0, 1].map(
        (side) => 1000 * median(runs.map((run) => run[side].secondsPerIteration)),
      );
      printRow([
        settings.grid,
        ours,
        theirs,
        theirs / ours,
        ...runs[0].map(({ compliance }) => compliance),
      ]);
    }
  });
}

function timeProduct(text: string): Promise<void> {
  const grid = parseGrid(text);
  return withWorkspace(async (workspace) => {
    const material = stiffnessIn(isotropic(MATERIALS.unit), grid.dimensions);
    const solver = new Solver(workspace, {
      grid,
      physics: elasticity(grid.dimensions),
      material,
      held: Uint32Array.of(0),
    });
    const [source, target] = [solver.createVector(), solver.createVector()];
    solver.setMaterial([new Float64Array(cellCount(grid)).fill(1)]);
    solver.write(
      source,
      solver.read(source).map((_, unknown) => Math.sin(unknown)),
    );
    const milliseconds = median(
      range(500).map(() => {
        const start = performance.now();
        solver.multiply(source, target);
        return performance.now() - start;
      }),
    );
    const rate = (operations: number) => (operations * cellCount(grid)) / milliseconds / 1e6;
    const unknowns = grid.dimensions << grid.dimensions;
    printRow([
      text,
      milliseconds,
      String(solver.operations),
      rate(solver.operations),
      rate(2 * unknowns * unknowns),
    ]);
  });
}

export async function benchSolver(): Promise<void> {
  printHeading([
    'Grid',
    'Product, ms',
    'Operations a cell',
    'GFLOP/s',
    'As a full element matrix, GFLOP/s',
  ]);
  for (const grid of ['300x100', '48x24x24']) await timeProduct(grid);

  printHeading(['Grid', 'An iteration, s', 'Against an eighth of the cells', 'Peak memory, MB']);
  await withScratchFolder((folder) => {
    for (const [small, large] of [
      ['48x24x24', '96x48x48'],
      ['80x40x40', '160x80x80'],
    ]) {
      const settings = { case: 'cantilever', ...SOLID };
      const [before, after] = [small, large].map(
        (grid) => runOutputs('beam', { ...settings, grid }, folder).secondsPerIteration,
      );
      printRow([
        large,
        after,
        after / before,
        peakMegabytes(runCommand('beam', { ...settings, grid: large, iterations: 8 }, folder)),
      ]);
    }
  });
}

/** Each run has its usual driver: moving asymptotes with angles, and else optimality criteria. */
export async function benchFibers(): Promise<void> {
  printHeading(['Grid', 'With angles, ms', 'Isotropic, ms', 'Ratio']);
  await withScratchFolder((folder) => {
    for (const [grid, radius, limit] of [
      ['300x100', 2.4, 0.5],
      ['48x24x24', 1.5, 0.2],
    ] as const) {
      const time = (hasAngles: boolean) => {
        const maps: NodeSketch[] = [
          ['optimize.filter', { radius }],
          ...(hasAngles ? [['fiber.angle'] as NodeSketch] : []),
        ];
        const sketches = stiffest(
          {
            material: hasAngles ? ['fiber.material'] : ['mechanics.material'],
            problem: [
              'mechanics.beam',
              { case: 'cantilever', grid },
              { material: 'material.material' },
            ],
            ...chainOf(maps),
            volume: ['optimize.volume', { limit }, { design: 'design.design' }],
            seconds: ['output.result', {}, { value: 'optimize.secondsPerIteration' }],
          },
          { iterations: 30 },
        );
        writeFileSync(join(folder, 'graph.json'), writeGraph(graphOf(sketches)));
        return 1000 * runOutputs(join(folder, 'graph.json'), {}, folder).seconds;
      };
      const rounds = range(3).map(() => [time(true), time(false)]);
      const [angles, plain] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
      printRow([grid, angles, plain, angles / plain]);
    }
  });
}
