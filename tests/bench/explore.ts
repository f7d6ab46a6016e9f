import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range, sum } from '../../src/base/arrays';
import { writeGraph } from '../../src/graph/graph-file';
import { DAUBER, runCommand } from '../support/command';
import { zdt1 } from '../support/explore';
import { freePort, Program, startRedis } from '../support/redis';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { timeProcess } from './measure';

export const benchSweep = () =>
  withScratchFolder((folder) => {
    const together = timeProcess([
      ...DAUBER,
      'sweep',
      'print',
      '--vary',
      'machine.temperature=160..259:100',
      '--out',
      join(folder, 'sweep'),
    ]);
    const apart = sum(range(100), (step) =>
      timeProcess(runCommand('print', { 'machine.temperature': 160 + step }, folder)),
    );
    printHeading(['100 temperatures as a sweep, s', 'As separate runs, s', 'Ratio']);
    printRow([together, apart, together / apart]);
  });

const JOBS = 5000;

/** The variants are next to no work, so all that is measured is the handing of them. */
export const benchQueue = () =>
  withScratchFolder(async (folder) => {
    const port = await freePort();
    const address = ['--redis', `redis://127.0.0.1:${port}`];
    writeFileSync(join(folder, 'graph.json'), writeGraph(zdt1(2, 0, 0).document));
    const timeSweep = (name: string, more: string[]) =>
      timeProcess([
        ...DAUBER,
        'sweep',
        join(folder, 'graph.json'),
        '--vary',
        `x0=0..1:${JOBS}`,
        '--out',
        join(folder, name),
        ...more,
      ]);

    const near = timeSweep('near', []);
    const programs = [await startRedis(port, folder)];
    try {
      programs.push(
        ...(await Promise.all(
          range(3).map(() =>
            new Program([...DAUBER, 'worker', '--jobs', '1', ...address], folder).says(
              /Taking jobs/,
            ),
          ),
        )),
      );
      const far = timeSweep('far', address);
      printHeading([
        'Jobs a second, local',
        'Through Redis to three workers',
        'Overhead of a job, ms',
      ]);
      printRow([JOBS / near, JOBS / far, (1000 * (far - near)) / JOBS]);
    } finally {
      await Promise.all(programs.map((program) => program.kill()));
    }
  });
