import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../src/base/arrays';
import { writeGraph } from '../../src/graph/graph-file';
import { benchPart } from '../support/bench-parts';
import { DAUBER, reportOf, runCommand } from '../support/command';
import { graphOf } from '../support/engine';
import { traceStudy } from '../support/papers/supports';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { inTurn, median, timeProcess } from './measure';
import { prusaSlicer } from './peers';

export const benchOrient = () =>
  withScratchFolder((folder) => {
    const model = benchPart('benchy');
    const commands = [
      runCommand('orient', { model }, folder),
      prusaSlicer(model, join(folder, 'peer.gcode')),
    ];
    const [ours, theirs] = inTurn(commands.map((command) => () => timeProcess(command)));
    printHeading(['Orienting Benchy, s', 'PrusaSlicer slices it, s', 'Ratio']);
    printRow([ours, theirs, ours / theirs]);
  });

/** The two traces are nodes of one run, and the plain one goes first. */
export const benchTrace = () =>
  withScratchFolder((folder) => {
    printHeading(['Allowed share', 'Plain trace, s', 'Limited, s', 'Ratio']);
    for (const share of [0.8, 0.6, 0.4]) {
      const graph = join(folder, 'graph.json');
      writeFileSync(
        graph,
        writeGraph(
          graphOf({
            ...traceStudy(share),
            support: ['output.result', {}, { value: 'limited.support' }],
          }),
        ),
      );
      const runs = range(3).map(
        (): { id: string; ms: number }[] => reportOf([...DAUBER, 'run', graph]).nodes,
      );
      const [plain, limited] = ['plain', 'limited'].map((name) =>
        median(runs.map((nodes) => (nodes.find(({ id }) => id === name)?.ms ?? NaN) / 1000)),
      );
      printRow([share, plain, limited, limited / plain]);
    }
  });
