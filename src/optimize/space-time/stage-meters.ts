// What is measured of each stage of a print whose order is designed too.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { hyperbolicTangent, square } from '../../base/math';
import { addScaled, dotOf, greatestOf, productOf, scaled, totalOf } from '../../base/numbers';
import { headingOf } from '../../geometry/grid/builds';
import { stiffnessIn } from '../../mechanics/material';
import { Couplings } from '../../mechanics/spline/couplings';
import { sagJob } from '../../mechanics/spline/self-weight';
import { runStages } from '../../mechanics/stages';
import type { Meter } from '../meters/meter';
import type { Stage } from '../network';
import { valueAt } from '../schedule';
import type { Moment, Setting } from '../setting';
import type { Design } from '../study';
import { bodyIn } from './lattice';
import type { SagMeasure, StageVolumesMeasure } from './specs';

/** For each stage and control point, how much has been laid, and the derivative of that by the time. The last lays all. */
function stagingOf({ step, sources }: Design, { sources: [density, time] }: Stage, name: string) {
  const timing = sources[1]?.step;
  if (step.is !== 'stages' || timing?.is !== 'time')
    throw new InputError(
      `${name} reads a design that comes straight from Stages. Put that before it.`,
    );
  const stagesAt = ({ iteration }: Moment) =>
    range(step.count).map((stage) => {
      const laid = new Float64Array(time.values.length).fill(1);
      const slopes = new Float64Array(time.values.length);
      const [sharpness, end] = [valueAt(step.sharpness, iteration), (stage + 1) / step.count];
      const after = hyperbolicTangent(sharpness * (1 - end));
      const span = after + hyperbolicTangent(sharpness * end);
      if (end === 1) return { laid, slopes };
      for (let point = 0; point < laid.length; point++) {
        const rise = hyperbolicTangent(sharpness * (time.values[point] - end));
        laid[point] = (after - rise) / span;
        slopes[point] = (-sharpness * (1 - square(rise))) / span;
      }
      return { laid, slopes };
    });
  return { density, time, plate: timing.plate, count: step.count, stagesAt };
}

/** Of the cut-off. What is this faint has neither stiffness nor weight to speak of. */
const NEGLIGIBLE = 0.05;

export function selfWeightMeter(
  measure: SagMeasure,
  design: Design,
  stage: Stage,
  setting: Setting,
): Meter {
  const body = bodyIn(setting, 'Self-Weight');
  const { density, time, plate, count, stagesAt } = stagingOf(design, stage, 'Self-Weight');
  const { grid, material } = body.problem;
  const { patch, gaussPoints } = body.shape;
  const { importance, floor, cutoff } = measure;
  const { axis, sign } = headingOf(measure.build, grid);
  const steady = {
    patch,
    gaussPoints,
    floor,
    cutoff,
    stiffness: stiffnessIn(material, grid.dimensions),
    held: Uint32Array.from(body.unknownsAt(plate)),
    gravity: { axis, pull: (-sign * measure.weight) / totalOf(body.volumes) },
  };
  return {
    stages: [density, time],
    async read(moment) {
      const gradients = [density, time].map(({ values }) => new Float64Array(values.length));
      if (importance === 0 && !moment.isFinal) return { value: 0, gradients };
      const stages = stagesAt(moment);
      const sagging = {
        ...steady,
        density: density.values,
        laid: stages.map(({ laid }) => laid),
        negligible: moment.isExact || moment.isFinal ? -1 : NEGLIGIBLE * cutoff,
      };
      const results = (
        await runStages(setting.workspace.host, sagJob, { count, perGroup: 2 }, sagging)
      ).flat();
      results.forEach(({ byDensity, byLaid }, index) => {
        addScaled(gradients[0], byDensity, importance);
        addScaled(gradients[1], productOf(byLaid, stages[index].slopes), importance);
      });
      const values = Float64Array.from(results, ({ compliance }) => compliance);
      return {
        value: importance * sum(results, ({ compliance }) => compliance),
        gradients,
        byStage: [{ name: 'compliance', unit: 'N·mm', values }],
      };
    },
  };
}

/** A step aims this far within the tolerance, since its outcome is known only roughly. */
const AIM = 0.8;
/** See `Reading`. It puts these limits on a par with one on the volume. */
const STAGE_PRICE = 2000;

/** How far the stage that is worst off is from the middle of its range. */
export function stageVolumesMeter(
  { volume, tolerance }: StageVolumesMeasure,
  design: Design,
  stage: Stage,
  setting: Setting,
): Meter {
  const { space } = bodyIn(setting, 'Stage Volumes');
  const { density, time, count, stagesAt } = stagingOf(design, stage, 'Stage Volumes');
  const couplings = new Couplings(space);
  const overlaps = couplings.withValues([
    ...range(space.dimensions).map(() => undefined),
    scaled(space.volumes, 1 / totalOf(space.volumes)),
  ]);
  return {
    stages: [density, time],
    isGeometric: true,
    price: STAGE_PRICE,
    read(moment) {
      const [stages, byLaid] = [stagesAt(moment), couplings.multiply(overlaps, density.values)];
      const values = Float64Array.from(stages, ({ laid }) => dotOf(laid, byLaid));
      const gaps = values.map(
        (value, index) => value - ((index + 1) / count) * volume + tolerance / 2,
      );
      const bothWays = stages.map(({ laid, slopes }, index) => ({
        value: gaps[index] / AIM,
        gradients: [couplings.multiply(overlaps, laid), productOf(byLaid, slopes)].map((gradient) =>
          scaled(gradient, 1 / AIM),
        ),
      }));
      const value = greatestOf(gaps.map(Math.abs));
      const worst = gaps.findIndex((gap) => Math.abs(gap) === value);
      return {
        value,
        gradients: (bothWays[worst] ?? bothWays[0]).gradients.map((gradient) =>
          scaled(gradient, AIM * Math.sign(gaps[worst])),
        ),
        bothWays,
        byStage: [{ name: 'volume', values }],
      };
    },
  };
}
