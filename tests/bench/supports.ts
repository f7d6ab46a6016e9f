import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../src/base/arrays';
import { writeGraph } from '../../src/graph/graph-file';
import { benchPart } from '../support/bench-parts';
import { DAUBER, reportOf, runCommand } from '../support/command';
import { graphOf, type Sketches } from '../support/engine';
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

/** The two traces, after a third that warms the code up: the plain one's radius waits for it. */
function warmedTraces(share: number): Sketches {
  const study = traceStudy(share);
  const [type, values, wires] = study.plain;
  return {
    ...study,
    warm: [type, { ...values, radius: 3.1 }, wires],
    radius: ['math.expression', { formula: `${values?.radius} + 0 * a` }, { a: 'warm.softness' }],
    plain: [type, {}, { ...wires, radius: 'radius.value' }],
    support: ['output.result', {}, { value: 'limited.support' }],
  };
}

export const benchTrace = () =>
  withScratchFolder((folder) => {
    printHeading(['Allowed share', 'Plain trace, s', 'Limited, s', 'Ratio']);
    for (const share of [0.8, 0.6, 0.4]) {
      const graph = join(folder, 'graph.json');
      writeFileSync(graph, writeGraph(graphOf(warmedTraces(share))));
      const runs = range(3).map(
        (): { id: string; ms: number }[] => reportOf([...DAUBER, 'run', graph]).nodes,
      );
      const [plain, limited] = ['plain', 'limited'].map((name) =>
        median(runs.map((nodes) => (nodes.find(({ id }) => id === name)?.ms ?? NaN) / 1000)),
      );
      printRow([share, plain, limited, limited / plain]);
    }
  });
