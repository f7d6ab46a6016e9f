// A study's responses as functions of its variables.

import { concatenate } from '../base/arrays';
import { InputError } from '../base/errors';
import { clamp } from '../base/math';
import { meanOfParts, partsOf } from '../base/numbers';
import type { Triple } from '../geometry/box';
import { DENSITY, type GridValues } from '../geometry/grid-field';
import { directionsOf, VOIGT } from '../geometry/tensors';
import { CENTER, gaussPoints } from '../mechanics/probe';
import type { Bounds, Reading } from './drivers/driver';
import { combinedMeter } from './meters/combination';
import { fabricOf } from './meters/fabric';
import { FailureMeter } from './meters/failure';
import type { Meter } from './meters/meter';
import { complianceMeter, SharedAnalysis } from './meters/shared-analysis';
import { shortfallMeter, volumeMeter } from './meters/volume';
import { inputsOf, isOnCells, Network, type PlacedBlock, type Stage } from './network';
import { adaptiveMeter } from './overhang/adaptive';
import { quadraticMeter } from './overhang/quadratic';
import { isSameGrid, resample } from './resample';
import type { Moment, Setting } from './setting';
import { stepsOf, type Design, type Loaded, type Response } from './study';
import { borderMeter, graynessMeter, perimeterMeter, undercutMeter } from './undercut/meters';

export class Model {
  readonly setting: Setting;
  readonly network: Network;
  private readonly meters: readonly Meter[];
  private readonly analyses = new Map<string, SharedAnalysis>();
  private readonly shown: Stage;

  constructor(
    given: Omit<Setting, 'sites'>,
    responses: readonly Response[],
    shown = responses[0].design,
  ) {
    const isPerPoint = stepsOf(responses).some((step) => 'perPoint' in step && step.perPoint);
    this.setting = {
      ...given,
      sites: isPerPoint ? gaussPoints(given.problem.grid.dimensions) : CENTER,
    };
    this.network = new Network(this.setting);
    this.meters = responses.map((response) => this.meterOf(response));
    this.shown = this.network.add(shown);
    if (this.network.variableCount === 0)
      throw new InputError('Every cell is in a zone, so there is nothing to optimize.');
  }

  get bounds(): Bounds {
    const byBlock = (valueOf: (block: PlacedBlock) => number) =>
      concatenate(
        Float64Array,
        this.network.blocks.map((block) =>
          new Float64Array(block.places.length).fill(valueOf(block)),
        ),
      );
    return {
      least: byBlock(({ least }) => least),
      most: byBlock(({ most }) => most),
      move: byBlock(({ spec }) => spec.move),
    };
  }

  get growth(): Triple | undefined {
    return this.meters.find((meter) => meter.growth)?.growth?.();
  }

  /** Densities with no start of their own take `usual`. */
  start(usual: number): Float64Array {
    const starts = this.network.blocks.map((block) => {
      const values = block.start(usual);
      return Float64Array.from(block.places, (place) => values[place]);
    });
    return concatenate(Float64Array, starts);
  }

  async evaluate(variables: Float64Array, moment: Moment): Promise<Reading[]> {
    await this.network.forward(variables, moment);
    const readings: Reading[] = [];
    for (const meter of this.meters) {
      const { value, gradients } = await meter.read(moment);
      const gradient = await this.network.reverse(meter.stages, gradients, {
        ...moment,
        isExact: moment.isExact || meter.isGeometric,
      });
      readings.push({
        value,
        price: meter.price,
        gradient:
          meter.smooth && !moment.isExact ? this.smoothed(gradient, meter.smooth) : gradient,
      });
    }
    return readings;
  }

  /** The value of one response, for a driver that tries out steps. */
  async valueOf(response: number, variables: Float64Array, moment: Moment): Promise<number> {
    await this.network.forward(variables, moment, this.meters[response].stages);
    return (await this.meters[response].read(moment)).value;
  }

  /** Lets all that has a memory learn from the last evaluation. */
  advance(moment: Moment): void {
    for (const part of [...this.meters, ...this.analyses.values()]) part.advance?.(moment);
  }

  /** The design as it was last evaluated, by cell. */
  picture(): GridValues {
    const {
      problem: { grid, inside },
      sites,
    } = this.setting;
    const byCell = (values: Float64Array) => meanOfParts(values, sites.length);
    const moments = this.shown.map?.fibers?.(inputsOf(this.shown));
    const views = [
      ...this.network.stages.flatMap((stage) => stage.map?.views?.(inputsOf(stage)) ?? []),
      ...this.meters.flatMap((meter) => meter.views?.() ?? []),
    ];
    return {
      grid,
      inside,
      values: byCell(this.shown.values),
      name: DENSITY,
      unit: '',
      ...(this.growth && { growth: this.growth }),
      ...(moments && {
        directions: directionsOf(
          concatenate(Float64Array, partsOf(moments, VOIGT[grid.dimensions].length).map(byCell)),
          grid.dimensions,
        ),
      }),
      ...(views.length > 0 && {
        others: views.map(({ name, values }) => ({ name, values: byCell(values) })),
      }),
    };
  }

  /** The variables of an earlier model, which may have had another grid. */
  inherit(earlier: Model, variables: Float64Array): Float64Array {
    const [from, to] = [earlier, this].map(({ setting }) => setting.problem.grid);
    if (isSameGrid(from, to)) return variables;
    const stages = earlier.network.stages.filter(({ block }) => block);
    const blocks = this.network.blocks.map(({ spec, places }, index) => {
      if (spec.is !== 'variables')
        throw new InputError(
          'Only densities can move to the grid that this overhang needs. Put Regrid for Overhang before the problem.',
        );
      const values = resample(stages[index].values, from, to);
      return Float64Array.from(places, (place) => clamp(values[place], spec.least, 1));
    });
    return concatenate(Float64Array, blocks);
  }

  private smoothed(
    gradient: Float64Array,
    smooth: (byCell: Float64Array) => Float64Array,
  ): Float64Array {
    for (const { first, places, length } of this.network.blocks.filter(
      ({ spec }) => spec.is === 'variables',
    )) {
      const byCell = new Float64Array(length);
      for (let index = 0; index < places.length; index++)
        byCell[places[index]] = gradient[first + index];
      const values = smooth(byCell);
      for (let index = 0; index < places.length; index++)
        gradient[first + index] = values[places[index]];
    }
    return gradient;
  }

  private meterOf({ design, measure }: Response): Meter {
    if (!isOnCells(this.network.add(design)))
      throw new InputError(
        'A response cannot read a quadtree itself. Put Quadtree Ribs before it.',
      );
    switch (measure.is) {
      case 'volume':
        return volumeMeter(this.network.add(design), this.setting);
      case 'shortfall':
        return shortfallMeter(this.network.add(design), this.setting);
      case 'grayness':
        return graynessMeter(this.network.add(design), this.setting);
      case 'perimeter':
        return perimeterMeter(this.network.add(design), this.setting);
      case 'undercut':
        return undercutMeter(
          measure,
          [design, measure.direction].map((some) => this.network.add(some)),
          this.setting,
        );
      case 'border overhang':
        return borderMeter(
          measure,
          [design, measure.direction].map((some) => this.network.add(some)),
          this.setting,
        );
      case 'quadratic':
        return quadraticMeter(measure, this.network.add(design), this.setting);
      case 'adaptive':
        return adaptiveMeter(measure, this.network.add(design), this.setting);
      case 'compliance':
        return complianceMeter(this.analysisOf(design, measure), measure.loadCase);
      case 'failure':
        return new FailureMeter(this.analysisOf(design, measure), measure);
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
