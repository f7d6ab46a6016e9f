// What the nodes that plan a continuous path have in common.

import { sum } from '../src/base/arrays';
import { createPoints } from '../src/geometry/curves';
import type { Layer } from '../src/geometry/layers/layers';
import { isSameRegion } from '../src/geometry/plane/region';
import { port, type NodeContext } from '../src/graph/authoring';
import type { Task } from '../src/graph/tasks';
import { describeNecks } from '../src/toolpath/continuous/necks';
import type { ContinuousLayer, SpiralSettings } from '../src/toolpath/continuous/plan';
import { followOn } from '../src/toolpath/continuous/seams';
import { movedToHeight, pathsAt, strokesOf } from '../src/toolpath/moves';
import { lineWidth, randomSeed } from './common-ports';

export const partition = port.partition({ help: 'From the stage before.' });

export const routeInputs = {
  population: port.integer({
    default: 100,
    min: 2,
    max: 2000,
    slider: [10, 300],
    advanced: true,
    help: 'How many routes each generation of the search has.',
  }),
  generations: port.integer({
    default: 500,
    min: 0,
    max: 5000,
    slider: [0, 1000],
    advanced: true,
    help: 'The most that it runs for. It stops after 50 that bring nothing.',
  }),
  seed: randomSeed,
};

export const aspect = port.number({
  default: 3,
  min: 1,
  max: 100,
  slider: [1, 6],
  help: 'Subregions merge while their ellipse is less than this times as long as wide. At 1 none do.',
});

export const relaxInputs = {
  lineWidth,
  variable: port.boolean({
    default: true,
    help: 'Widens and narrows the bead to fill its room. Turn it off for fiber, or for a pump that cannot follow.',
  }),
  rounds: port.integer({
    default: 4,
    min: 0,
    max: 100,
    slider: [0, 12],
    advanced: true,
    help: 'Of smoothing the path and evening out its gaps.',
  }),
  smoothness: port.number({
    default: 1,
    min: 0,
    max: 100,
    slider: [0, 5],
    advanced: true,
    help: 'How much a smooth path counts, against even gaps.',
  }),
};

export const continuousOutputs = {
  paths: port.paths({ help: 'One stroke for each island that a bead can go through.' }),
  strokes: port.integer({ help: 'How many there are in all layers.' }),
  necks: port.points({ advanced: true, help: 'Where the part is under two beads wide.' }),
};

/** Plans the layers across the pool. One that is the same as the layer below takes that one's plan. */
export async function planLayers<Settings extends SpiralSettings>(
  task: Task<Layer, Settings, ContinuousLayer>,
  levels: readonly Layer[],
  settings: Settings,
  { map, warn }: NodeContext,
) {
  const isNew = levels.map(
    ({ region }, index) => index === 0 || !isSameRegion(region, levels[index - 1].region),
  );
  const distinct = await map(
    task,
    levels.filter((_, index) => isNew[index]),
    settings,
  );
  let latest = -1;
  const planned = levels.map(({ z }, index) =>
    isNew[index]
      ? distinct[++latest]
      : { ...distinct[latest], moves: movedToHeight(distinct[latest].moves, z) },
  );

  warn(describeNecks(planned, settings.lineWidth));
  return {
    paths: pathsAt(levels, followOn(planned.map(({ moves }) => moves))),
    strokes: sum(planned, ({ moves }) => strokesOf(moves).length),
    necks: createPoints(
      planned.flatMap(({ necks }, layer) => necks.flatMap(({ x, y }) => [x, y, levels[layer].z])),
    ),
  };
}
