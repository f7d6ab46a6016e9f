// The penalties of Miki, "Self-support topology optimization considering distortion for metal additive manufacturing".

import { productOf, scaled, totalOf } from '../../base/numbers';
import { heatBuild } from '../../mechanics/build/heat';
import { clampedTo, warpBuild } from '../../mechanics/build/shrinkage';
import { overhangsOf, SmoothShape, undersidesOf } from '../../mechanics/build/smooth-shape';
import { Upright } from '../../mechanics/build/upright';
import { interpolate } from '../meters/fabric';
import type { Meter } from '../meters/meter';
import { isLevelSet, type Stage } from '../network';
import { needCells, type Moment, type Setting } from '../setting';
import type { Interpolation } from '../study';
import type { DistortionMeasure, LeaningMeasure, OverheatingMeasure } from './specs';

/** The mean over the box. */
export function leaningMeter(
  { build, width, overhang }: LeaningMeasure,
  stage: Stage,
  setting: Setting,
): Meter {
  needCells(setting, 'Overhang Penalty');
  const upright = new Upright(setting.problem.grid, build, 1);
  const shape = new SmoothShape(setting.workspace, upright.stack.grid, width);
  let shown: Float64Array = new Float64Array(0);
  return {
    stages: [stage],
    isGeometric: true,
    async read({ accuracy }) {
      await shape.follow(upright.standUp(stage.values), accuracy);
      const { penalties, bySlopes } = overhangsOf(shape, overhang);
      const gradient = await shape.reverse(scaled(bySlopes, 1 / penalties.length), accuracy);
      shown = penalties;
      return {
        value: totalOf(penalties) / penalties.length,
        gradients: [upright.layDown(gradient)],
      };
    },
    views: () => [{ name: 'overhang', values: upright.layDown(shown) }],
  };
}

/** A design as it is built. What lies outside the domain is powder too. */
function builderOf(
  measure: (OverheatingMeasure | DistortionMeasure) & Interpolation,
  stage: Stage,
  { problem }: Setting,
) {
  const upright = new Upright(problem.grid, measure.build, measure.layers);
  const [material, everywhere] = [upright.turn(problem.material), problem.inside.map(() => 1)];
  let weights: Float64Array = new Float64Array(0);
  const buildingAt = ({ iteration, accuracy, isFrozen }: Moment) => {
    const density = upright.standUp(stage.values);
    const { shares, slopes } = interpolate(density, everywhere, measure, iteration);
    if (!isFrozen) weights = density.map((value) => Math.max(value, 0));
    return {
      building: { stack: upright.stack, material, shares, weights, accuracy },
      reverse: (byShares: Float64Array) => upright.layDown(productOf(byShares, slopes)),
    };
  };
  return { upright, buildingAt };
}

export function overheatingMeter(
  measure: OverheatingMeasure & Interpolation,
  [stage, outline]: readonly Stage[],
  setting: Setting,
): Meter {
  needCells(setting, 'Overheating');
  const { upright, buildingAt } = builderOf(measure, stage, setting);
  const shape = new SmoothShape(setting.workspace, upright.stack.grid, measure.width);
  let [powers, shown]: Float64Array[] = [];
  return {
    stages: [stage],
    async read(moment) {
      const { building, reverse } = buildingAt(moment);
      if (!moment.isFrozen) {
        await shape.follow(upright.standUp(outline.values), moment.accuracy);
        powers = scaled(undersidesOf(shape, building.weights), measure.flux);
      }
      const { value, gradient, temperatures } = await heatBuild(
        { ...building, powers, needsGradient: true },
        setting.workspace.host,
      );
      shown = productOf(temperatures, building.weights);
      return { value, gradients: [reverse(gradient)] };
    },
    views: () => [{ name: 'overheating', values: upright.layDown(shown) }],
  };
}

export function distortionMeter(
  measure: DistortionMeasure & Interpolation,
  stage: Stage,
  setting: Setting,
): Meter {
  needCells(setting, 'Distortion');
  const { upright, buildingAt } = builderOf(measure, stage, setting);
  const rules = {
    shrinkage: measure.shrinkage,
    norm: measure.norm,
    held: clampedTo(upright.stack),
  };
  return {
    stages: [stage],
    async read(moment) {
      const { building, reverse } = buildingAt(moment);
      const isTopological = isLevelSet(stage) && !moment.isExact;
      const { value, gradient } = await warpBuild(
        { ...building, ...rules, isTopological },
        setting.workspace.host,
      );
      return { value, gradients: [reverse(gradient)] };
    },
  };
}
