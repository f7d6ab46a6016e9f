import { execFileSync } from 'node:child_process';
import { build } from 'vite';
import { benchPart } from '../support/bench-parts';
import { runCommand } from '../support/command';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { inTurn, median, timeProcess } from './measure';

const PROBE_FOLDER = 'node_modules/.cache/dauber-bench';

export async function benchPowerDiagram(): Promise<void> {
  const input = { 'diagram-probe': 'tests/bench/diagram-probe.ts' };
  await build({
    configFile: 'vite.node.config.ts',
    build: { outDir: PROBE_FOLDER, rolldownOptions: { input } },
  });

  const cases = [
    ['d3', 100_000],
    ['ours', 100_000],
    ['ours', 1_000_000],
  ].map(([library, count]) => ({ library, count, memory: [] as number[] }));
  const [peer, ours, tenfold] = inTurn(
    cases.map(({ library, count, memory }) => () => {
      const words = [
        '--expose-gc',
        `${PROBE_FOLDER}/diagram-probe.js`,
        String(library),
        String(count),
      ];
      const { milliseconds, megabytes } = JSON.parse(
        execFileSync(process.execPath, words, { encoding: 'utf8' }),
      );
      memory.push(megabytes);
      return milliseconds;
    }),
  );
  const [, memory, tenfoldMemory] = cases.map((entry) => median(entry.memory));

  printHeading(['Measure', 'This', 'Against', 'Ratio']);
  printRow([
    "100,000 weighted seeds against d3-delaunay's unweighted cells, ms",
    ours,
    peer,
    ours / peer,
  ]);
  printRow(['1,000,000 seeds against 100,000, ms', tenfold, ours, tenfold / ours]);
  printRow(['The same, MB of added peak memory', tenfoldMemory, memory, tenfoldMemory / memory]);
}

export async function benchVoronoi(): Promise<void> {
  await withScratchFolder((folder) => {
    const model = benchPart('bunny');
    const [voronoi, print] = inTurn([
      () => timeProcess(runCommand('voronoi', { seeds: 300, model }, folder)),
      () => timeProcess(runCommand('print', { model }, folder)),
    ]);
    printHeading(['Part', '`voronoi` with 300 seeds, s', '`print`, s', 'Ratio']);
    printRow(['bunny', voronoi, print, voronoi / print]);
  });
}
