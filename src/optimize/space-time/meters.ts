// The responses of a finished design on a patch.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { length3, square } from '../../base/math';
import { addScaled, dotOf, productOf, scaled, totalOf } from '../../base/numbers';
import { loadingOf, pickCases } from '../../mechanics/analysis';
import { stiffnessIn } from '../../mechanics/material';
import { elasticity } from '../../mechanics/physics';
import type { SplineBody } from '../../mechanics/spline/body';
import { SplineSystem } from '../../mechanics/spline/system';
import { interpolate } from '../meters/fabric';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import type { Setting } from '../setting';
import type { Design, Loaded } from '../study';
import { bodyIn } from './lattice';
import { reachFrom } from './time-field';

export function splineVolumeMeter(stage: Stage, { volumes }: SplineBody): Meter {
  const gradient = scaled(volumes, 1 / totalOf(volumes));
  return {
    stages: [stage],
    isGeometric: true,
    read: () => ({ value: dotOf(gradient, stage.values), gradients: [gradient.slice()] }),
  };
}

export function splineComplianceMeter(rule: Loaded, stage: Stage, body: SplineBody): Meter {
  const { space, problem, integrator } = body;
  const cases = pickCases(
    loadingOf(problem, rule.regime).cases.map((loadCase) => ({ loadCase })),
    rule.loadCase,
  );
  const loads = cases.map(({ loadCase }) => body.loadsOf(loadCase.name));
  const everywhere = new Uint8Array(space.volumes.length).fill(1);
  const system = new SplineSystem(integrator, {
    physics: elasticity(space.dimensions),
    material: stiffnessIn(problem.material, space.dimensions),
    held: body.held,
  });
  return {
    stages: [stage],
    read({ iteration }) {
      const { shares, slopes } = interpolate(
        integrator.read(stage.values),
        everywhere,
        rule,
        iteration,
      );
      system.factor(productOf(shares, space.volumes));
      const solutions = loads.map((load) => system.solve(load));
      const energies = solutions.reduce(
        (total, moves) => addScaled(total, system.energiesOf(moves), -1),
        new Float64Array(shares.length),
      );
      return {
        value: sum(range(loads.length), (index) => dotOf(loads[index], solutions[index])),
        gradients: [integrator.spread(productOf(productOf(energies, slopes), space.volumes))],
      };
    },
  };
}

/** The pace is the slope that the time should have, from this to that many times 1 over the distance from the plate. */
const PACES = [0.2, 5];
export const USUAL_PACE = (1 - PACES[0]) / (PACES[1] - PACES[0]);

/** The integral of the square of how far the time's slope is from the pace, with lengths in units of the distance from the plate. */
export function unevennessMeter(
  { step }: Design,
  [time, pace]: readonly Stage[],
  setting: Setting,
): Meter {
  if (step.is !== 'time')
    throw new InputError('Even Layers reads the time from Time Field. Wire that.');
  const body = bodyIn(setting, 'Even Layers');
  const [{ space, integrator }, reach] = [body, reachFrom(body, step.plate)];
  const volumes = scaled(
    space.volumes,
    1 / (space.dimensions === 2 ? body.shape.patch.thickness : reach),
  );
  const span = (PACES[1] - PACES[0]) / reach;
  return {
    stages: [time, pace],
    isGeometric: true,
    read() {
      const slopes = range(space.dimensions).map((axis) => integrator.read(time.values, axis));
      const wanted = PACES[0] / reach + span * pace.values[0];
      const sizes = volumes.map((_, point) =>
        length3(slopes[0][point], slopes[1][point], slopes[2]?.[point] ?? 0),
      );
      const gaps = sizes.map((size) => size - wanted);
      const pulls = gaps.map((gap, point) => (2 * gap * volumes[point]) / (sizes[point] || 1));
      const [whole, mean] = [totalOf(volumes), dotOf(sizes, volumes) / totalOf(volumes)];
      return {
        value: dotOf(productOf(gaps, gaps), volumes),
        gradients: [
          slopes.reduce(
            (total, slope, axis) =>
              addScaled(total, integrator.spread(productOf(pulls, slope), axis)),
            new Float64Array(space.controlCount),
          ),
          Float64Array.of(-2 * span * dotOf(gaps, volumes)),
        ],
        figures: {
          spread:
            Math.sqrt(
              dotOf(
                sizes.map((size) => square(size - mean)),
                volumes,
              ) / whole,
            ) / mean,
        },
      };
    },
  };
}
