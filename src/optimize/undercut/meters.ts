import { InputError } from '../../base/errors';
import { scaled } from '../../base/numbers';
import { boxSize, type Triple } from '../../geometry/box';
import { gridBox, type Grid } from '../../geometry/grid/grid';
import { cellsAt } from '../../mechanics/placing';
import { bodyOf } from '../../mechanics/problem';
import { Cone } from '../maps/cone';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import { needCells, type Setting } from '../setting';
import { headingAt } from './heading';
import { borderOverhangOf, perimeterOf, undercutOf } from './measures';
import { borderOf, Slopes, type BorderFace, type Shaped } from './slopes';
import type { BorderChoice, UndercutRule } from './specs';

/** In cells: over which the steps of a border are smoothed. */
const BORDER_SMOOTHING = 4.5;

/** Half the height of the domain, which is 1 in the patent. */
export function lengthOf(grid: Grid): number {
  return boxSize(gridBox(grid))[grid.dimensions - 1] / 2;
}

export function borderFaces(
  shaped: Shaped,
  setting: Omit<Setting, 'warn' | 'problem'>,
): BorderFace[] {
  const radius = BORDER_SMOOTHING * Math.max(...shaped.grid.cell.slice(0, shaped.grid.dimensions));
  const cone = Cone.of(
    { ...setting, problem: { grid: shaped.grid, inside: shaped.inside.map(() => 1) } },
    radius,
  );
  return borderOf(shaped, cone.mean(Float64Array.from(shaped.inside)));
}

/** `measure` gives the value with its gradients by the density and by the direction. */
function directedMeter(
  [design, angles]: readonly Stage[],
  { problem: { grid } }: Setting,
  reference: number,
  measure: (build: Triple) => { value: number; byDensity: Float64Array; byBuild: Triple },
): Meter {
  const heading = () =>
    headingAt(
      grid,
      angles.block?.spec.is === 'direction' ? angles.block.spec.from : undefined,
      angles.values,
    );
  return {
    stages: [design, angles],
    isGeometric: true,
    growth: () => heading().build,
    read() {
      const { build, reverse } = heading();
      const { value, byDensity, byBuild } = measure(build);
      return {
        value: value / reference,
        gradients: [byDensity, reverse(byBuild)].map((gradient) => scaled(gradient, 1 / reference)),
      };
    },
  };
}

const shapeOf = ({ problem }: Setting): Shaped => ({ grid: problem.grid, inside: bodyOf(problem) });

export function undercutMeter(
  rule: UndercutRule & { isPadded: boolean },
  stages: readonly Stage[],
  setting: Setting,
): Meter {
  needCells(setting, 'Undercut Limit');
  const slopes = new Slopes(shapeOf(setting), rule.isPadded);
  const gate = { ...rule, length: lengthOf(setting.problem.grid) };
  return directedMeter(stages, setting, rule.reference, (build) => {
    const { bySlopes, ...rest } = undercutOf(
      slopes.read(stages[0].values),
      slopes.weights,
      build,
      gate,
    );
    return { ...rest, byDensity: slopes.spread(bySlopes) };
  });
}

export function borderMeter(
  rule: UndercutRule & BorderChoice,
  stages: readonly Stage[],
  setting: Setting,
): Meter {
  needCells(setting, 'Border Overhang Limit');
  const named = rule.place && new Set(cellsAt(setting.problem.grid, rule.place));
  const faces = borderFaces(shapeOf(setting), setting).filter(
    ({ cell }) => !named || named.has(cell) !== rule.isExcluded,
  );
  if (faces.length === 0)
    throw new InputError(
      'Border Overhang Limit has no border left to measure. Move or resize its box.',
    );
  return directedMeter(stages, setting, rule.reference, (build) =>
    borderOverhangOf(faces, stages[0].values, build, rule),
  );
}

export function perimeterMeter(stage: Stage, setting: Setting): Meter {
  needCells(setting, 'Outline Length');
  const slopes = new Slopes(shapeOf(setting), false);
  return {
    stages: [stage],
    isGeometric: true,
    read() {
      const { value, bySlopes } = perimeterOf(slopes.read(stage.values), slopes.weights);
      return { value, gradients: [slopes.spread(bySlopes)] };
    },
  };
}
