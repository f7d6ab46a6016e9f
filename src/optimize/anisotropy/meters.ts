import { InputError } from '../../base/errors';
import { exponential, square } from '../../base/math';
import { dotOf, greatestOf, totalOf } from '../../base/numbers';
import { cellVolume } from '../../geometry/grid/grid';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import type { Setting } from '../setting';
import type { Design } from '../study';
import { blendOf, solidBend, solidSlope, solidStep } from './blend';
import { partsOfDistances } from './distance';
import { cellSide } from './outline';
import { PrintedMaterial } from './printed';

function materialOf({ step }: Design, setting: Setting, name: string): PrintedMaterial {
  if (step.is === 'printed') return new PrintedMaterial(step, setting);
  throw new InputError(
    `${name} reads a design that comes straight from Print Model. Put that before it.`,
  );
}

/**
 * In mm³ of solid. A crust is charged for all its reach on both sides, as in the paper, which keeps the outline
 * from wrinkling. The area and the perimeter are integrals of a smooth step and of the slope of one, which is
 * only two cells wide so that it sees the wrinkles.
 */
export function massMeter(
  design: Design,
  { sources: [distances] }: Stage,
  setting: Setting,
): Meter {
  const { spec, reach, body, infillShare } = materialOf(design, setting, 'Printed Mass');
  const volume = cellVolume(setting.problem.grid) / setting.sites.length;
  const side = cellSide(setting.problem.grid);
  const ofPerimeter = spec.model === 'crust-pattern' ? (2 - infillShare) * spec.reach : 0;
  return {
    stages: [distances],
    isGeometric: true,
    read() {
      const { toOutline, toRim } = partsOfDistances(distances.values);
      const gradient = new Float64Array(distances.values.length);
      let value = 0;
      for (let site = 0; site < body.length; site++) {
        const [share, near] = [toOutline[site] / reach, toOutline[site] / side];
        // Only half of the step at the rim lies in the domain.
        const ofRim = -2 * ofPerimeter * solidSlope(toRim[site] / side);
        value +=
          volume *
          body[site] *
          (infillShare * solidStep(share) +
            ofRim * solidStep(near) -
            ofPerimeter * solidSlope(near));
        gradient[site] =
          volume *
          body[site] *
          ((infillShare * solidSlope(share)) / reach +
            (ofRim * solidSlope(near) - ofPerimeter * solidBend(near)) / side);
      }
      const { bulk, crust } = blendOf(spec, distances.values, reach);
      return {
        value,
        gradients: [gradient],
        figures: {
          'mass as analyzed': volume * (infillShare * dotOf(bulk, body) + dotOf(crust, body)),
        },
      };
    },
  };
}

/** In cells: how wide the step is that picks out what lies too deep. */
const DEEP_STEP = 0.4;
/** Keeps the weights from all coming to 0. */
const GREATEST_EXPONENT = 300;

/** Twice the root mean square of the depth, over the places that are deeper than half the thickness. */
export function thicknessMeter(
  thickness: number,
  design: Design,
  { sources: [distances] }: Stage,
  setting: Setting,
): Meter {
  const { body } = materialOf(design, setting, 'Greatest Thickness');
  const width = DEEP_STEP * cellSide(setting.problem.grid);
  return {
    stages: [distances],
    isGeometric: true,
    read() {
      const { toOutline, toRim } = partsOfDistances(distances.values);
      const depths = body.map(
        (isIn, site) => isIn * Math.max(-Math.max(toOutline[site], toRim[site]), 0),
      );
      const weights = depths.map(
        (depth) =>
          depth &&
          1 / (1 + exponential(Math.min((thickness - 2 * depth) / width, GREATEST_EXPONENT))),
      );
      const total = totalOf(weights) || 1;
      const mean = Math.sqrt(dotOf(weights, depths.map(square)) / total) || width;
      const gradient = new Float64Array(distances.values.length);
      weights.forEach((weight, site) => {
        if (toOutline[site] > toRim[site])
          gradient[site] =
            (-2 *
              weight *
              (depths[site] + ((1 - weight) * (square(depths[site]) - square(mean))) / width)) /
            (mean * total);
      });
      return {
        value: 2 * mean,
        gradients: [gradient],
        figures: { 'greatest thickness': 2 * greatestOf(depths) },
      };
    },
  };
}
