import { InputError } from '../../base/errors';
import { massMeter, thicknessMeter } from '../anisotropy/meters';
import { distortionMeter, leaningMeter, overheatingMeter } from '../distortion/meters';
import { isOnCells, type Network } from '../network';
import { adaptiveMeter } from '../overhang/adaptive';
import { quadraticMeter } from '../overhang/quadratic';
import type { Setting } from '../setting';
import { splineComplianceMeter, splineVolumeMeter, unevennessMeter } from '../space-time/meters';
import { selfWeightMeter, stageVolumesMeter } from '../space-time/stage-meters';
import { nameOf, type Design, type Loaded, type Response } from '../study';
import { borderMeter, perimeterMeter, undercutMeter } from '../undercut/meters';
import { balanceMeter } from './balance';
import { combinedMeter } from './combination';
import { fabricOf } from './fabric';
import { FailureMeter } from './failure';
import { graynessMeter } from './grayness';
import type { Meter } from './meter';
import { complianceMeter, SharedAnalysis } from './shared-analysis';
import { shortfallMeter, volumeMeter } from './volume';

const NOT_DENSITIES: Partial<Record<Design['step']['is'], string>> = {
  distance: 'Print Model',
  time: 'Stages',
};

/** Makes the meter for each response. Those that can share an analysis do. */
export class MeterMaker {
  readonly analyses = new Map<string, SharedAnalysis>();

  constructor(
    private readonly network: Network,
    private readonly setting: Setting,
  ) {}

  meterOf({ design, measure }: Response): Meter {
    const { network, setting } = this;
    const stage = network.add(design);
    if (!isOnCells(stage))
      throw new InputError(
        'A response cannot read a quadtree itself. Put Quadtree Ribs before it.',
      );
    const needed = NOT_DENSITIES[design.step.is];
    if (needed && !['unevenness', 'sum', 'worst'].includes(measure.is))
      throw new InputError(`A response cannot read that design itself. Put ${needed} before it.`);
    switch (measure.is) {
      case 'volume':
        return setting.body ? splineVolumeMeter(stage, setting.body) : volumeMeter(stage, setting);
      case 'shortfall':
        return shortfallMeter(stage, setting);
      case 'grayness':
        return graynessMeter(stage, setting);
      case 'perimeter':
        return perimeterMeter(stage, setting);
      case 'undercut':
        return undercutMeter(measure, [stage, network.add(measure.direction)], setting);
      case 'border overhang':
        return borderMeter(measure, [stage, network.add(measure.direction)], setting);
      case 'quadratic':
        return quadraticMeter(measure, stage, setting);
      case 'adaptive':
        return adaptiveMeter(measure, stage, setting);
      case 'compliance':
        return setting.body
          ? splineComplianceMeter(measure, stage, setting.body)
          : complianceMeter(this.analysisOf(design, measure), measure);
      case 'failure':
        return new FailureMeter(this.analysisOf(design, measure), measure);
      case 'overhang penalty':
        return leaningMeter(measure, stage, setting);
      case 'overheating':
        return overheatingMeter(measure, [stage, network.add(measure.outline)], setting);
      case 'distortion':
        return distortionMeter(measure, stage, setting);
      case 'self-weight':
        return selfWeightMeter(measure, design, stage, setting);
      case 'stage volumes':
        return stageVolumesMeter(measure, design, stage, setting);
      case 'unevenness':
        return unevennessMeter(design, [stage, network.add(measure.pace)], setting);
      case 'mass':
        return massMeter(design, stage, setting);
      case 'thickness':
        return thicknessMeter(measure.thickness, design, stage, setting);
      case 'balance':
        return balanceMeter(
          measure,
          measure.parts.map((part) => this.meterOf(part)),
        );
      case 'bundle':
        throw new InputError(
          'A bundle is several responses, and here there must be one. Send it through Combine Responses.',
        );
      case 'sum':
      case 'worst':
        return combinedMeter(
          measure.is,
          measure.parts.map((part) => this.meterOf(part)),
          measure.scales,
          measure.parts.map((part) => nameOf(part).name),
        );
    }
  }

  private analysisOf(design: Design, rule: Loaded): SharedAnalysis {
    const { network, setting, analyses } = this;
    const key = JSON.stringify([
      network.stages.indexOf(network.add(design)),
      rule.regime,
      rule.law,
      rule.penalty,
      rule.floor,
    ]);
    const shared =
      analyses.get(key) ??
      new SharedAnalysis(setting, fabricOf(design, rule, network, setting), rule);
    analyses.set(key, shared);
    return shared;
  }
}
