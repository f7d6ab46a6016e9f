// More cases of Qian and Wang's patent on the build direction.

import { OPTIMIZED } from '../support/built';
import type { Sketches } from '../support/engine';
import { elbowJointStudy, jointStudy, type JointCase } from '../support/papers/supports';
import { printHeading, printRow } from '../support/suites';
import { SAVED, withRunner } from './runner';

const HEADING = { x: 'along.x', y: 'along.y' };

const degreesOf = ({ x, y }: Record<string, number>) => (180 * Math.atan2(y, x)) / Math.PI;

/** Each case has its published compliance. The first is the free one. */
const jointSuite = (studyOf: (settings: JointCase) => Sketches, cases: [JointCase, number][]) =>
  withRunner(async (run) => {
    const results = { ...OPTIMIZED, ...HEADING, gray: 'optimize.grayness' };
    printHeading(['Run', 'Ends at, °', 'Compliance', 'Over the free', 'Published', 'Grayness']);
    let free: number | undefined;
    for (const [index, [settings, published]] of cases.entries()) {
      const outputs = await run(`joint${index}`, studyOf(settings), results);
      free ??= outputs.end;
      printRow([
        JSON.stringify(settings),
        degreesOf(outputs),
        outputs.end,
        (outputs.end / free).toFixed(3),
        (published / cases[0][1]).toFixed(3),
        outputs.gray.toFixed(3),
      ]);
    }
  });

export const reproduceLightJoint = jointSuite(
  (settings) => jointStudy({ ...settings, volume: 0.3, cell: 0.01 }),
  [
    [{}, 300],
    [{ start: 90, move: 0 }, 550],
    [{ start: 45 }, 300],
  ],
);

export const reproduceElbowJoint = jointSuite(elbowJointStudy, [
  [{}, 1375],
  [{ start: 90, move: 0 }, 1601],
  [{ start: 0 }, 1607.15],
  [{ start: 45 }, 1557],
  [{ start: 90 }, 1548.04],
]);

function turnedFrom(start: number): Sketches {
  const turn = (start * Math.PI) / 180;
  return {
    ...SAVED,
    best: [
      'orient.best',
      { starts: [[Math.cos(turn), Math.sin(turn), 0]] },
      { density: 'saved.field' },
    ],
    along: ['vector.split', {}, { vector: 'best.direction' }],
  };
}

export const reproduceTurnOnly = withRunner(async (run) => {
  await run('free', jointStudy({}));
  printHeading(['From, °', 'Ends at, °', 'Undercut']);
  for (const start of [45, 90, 135]) {
    const outputs = await run('free', turnedFrom(start), { ...HEADING, undercut: 'best.undercut' });
    printRow([String(start), degreesOf(outputs), outputs.undercut.toFixed(3)]);
  }
});
