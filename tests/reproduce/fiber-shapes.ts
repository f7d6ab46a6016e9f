// The cases that the papers on fibers give mostly as pictures.

import { OPTIMIZED } from '../support/built';
import {
  bridgeStudy,
  elbowStudy,
  pathsOver,
  shortStudy,
  tensorProblem,
  tensorStudy,
} from '../support/papers/fibers';
import { printHeading, printRow } from '../support/suites';
import { SAVED, withRunner, type Runner } from './runner';

export const reproduceElbow = withRunner(async (run) => {
  const { start, end, iterations } = await run('elbow', elbowStudy());
  printHeading(['Case', 'Start', 'Published', 'End', 'Published', 'Iterations']);
  printRow(['L shape', start, 58.9, end, 15.5, String(iterations)]);
});

export const reproduceBridge = withRunner(async (run) => {
  const { start, end, gray, iterations } = await run('bridge', bridgeStudy(), {
    ...OPTIMIZED,
    gray: 'optimize.grayness',
  });
  printHeading(['Case', 'All solid', 'End', 'Grayness', 'Iterations']);
  printRow(['Bridge', start, end, gray.toFixed(3), String(iterations)]);
});

/** Of the saved design, along the paths that grow from `start`. */
function analyzeAlong(run: Runner, start: string, loadCase: string) {
  return run(
    'both',
    {
      ...tensorProblem(1.25),
      ...SAVED,
      ...pathsOver(
        'saved.field',
        ['fiber.even', { lineWidth: 0.75, shortest: 0, start }],
        loadCase,
      ),
    },
    { compliance: 'printed.compliance', deviation: 'paths.deviation' },
  );
}

export const reproducePathStarts = withRunner(async (run) => {
  const optima = [];
  for (const goal of ['down', 'pull']) optima.push((await run(goal, tensorStudy(goal))).end);
  await run('both', tensorStudy(optima));
  printHeading(['Start', 'Pushed down', 'Pulled', 'Deviation, °']);
  for (const start of ['ridge', 'rings', 'columns', 'chevrons']) {
    const down = await analyzeAlong(run, start, 'down');
    const pull = await analyzeAlong(run, start, 'pull');
    printRow([start, down.compliance.toFixed(3), pull.compliance.toFixed(3), down.deviation]);
  }
});

export const reproduceShortRasters = withRunner(async (run) => {
  printHeading(['Raster, °', 'Compliance']);
  for (const angle of [0, 45, 90])
    printRow([String(angle), (await run(`raster${angle}`, shortStudy(4, angle))).end]);
});

const INFILLS = [
  ['wiggle', 0.6475, 0, 41.44],
  ['honeycomb', 0.5352, 0, 14.68],
  ['lines', 0.7921, 45, 27.52],
  ['lines', 0.791, -45, 28.16],
] as const;

export const reproduceShortInfills = withRunner(async (run) => {
  printHeading(['Infill', 'Angle, °', 'Solid, %', 'Published', 'Compliance', 'Published']);
  for (const [pattern, fill, angle, published] of INFILLS) {
    const { end, solid } = await run(
      `${pattern}${angle}`,
      shortStudy(3, angle, { pattern, fill }),
      {
        ...OPTIMIZED,
        solid: 'core.fill',
      },
    );
    printRow([pattern, String(angle), 100 * solid, 100 * fill, end, published]);
  }
});
