// A study's responses as functions of its variables.

import { concatenate } from '../base/arrays';
import { clamp } from '../base/math';
import { valuesOnGrid } from '../mechanics/analyze';
import type { Bounds } from './drivers/driver';
import type { Moment, Setting } from './maps/map';
import { Network } from './network';
import { meterFactory, type Meter, type Reading } from './responses';
import type { Response } from './study';

export class Model {
  readonly network: Network;
  private readonly gauges: readonly { stage: number; meter: Meter; isGeometric: boolean }[];

  constructor(
    private readonly setting: Setting,
    responses: readonly Response[],
  ) {
    this.network = new Network(setting);
    const createMeter = meterFactory(setting);
    this.gauges = responses.map(({ design, measure }) => {
      const stage = this.network.add(design);
      return { stage, meter: createMeter(measure, stage), isGeometric: measure.is === 'volume' };
    });
  }

  /** What the first response read last. */
  get density(): Float64Array {
    return this.network.valuesOf(this.gauges[0].stage);
  }

  get bounds(): Bounds {
    const { blocks, free } = this.network;
    const byBlock = (key: 'least' | 'move') =>
      concatenate(
        Float64Array,
        blocks.map((block) => new Float64Array(free.length).fill(block[key])),
      );
    return {
      least: byBlock('least'),
      most: new Float64Array(this.network.variableCount).fill(1),
      move: byBlock('move'),
    };
  }

  /** Blocks with no start of their own take `usual`. */
  start(usual: number): Float64Array {
    const { blocks, free } = this.network;
    const { grid, inside } = this.setting.problem;
    const starts = blocks.map(({ start, least }) => {
      const values = start && valuesOnGrid(start, grid, inside.length);
      return Float64Array.from(free, (cell) =>
        clamp((values ? values[cell] : usual) || 0, least, 1),
      );
    });
    return concatenate(Float64Array, starts);
  }

  /** Sensitivity filters act on the gradients of analyses, unless `isExact`. */
  async evaluate(variables: Float64Array, moment: Moment, isExact = false): Promise<Reading[]> {
    await this.network.forward(variables, moment);
    const readings: Reading[] = [];
    for (const { stage, meter, isGeometric } of this.gauges) {
      const { value, gradient } = await meter(this.network.valuesOf(stage), moment);
      readings.push({
        value,
        gradient: await this.network.reverse(stage, gradient, moment, !isExact && !isGeometric),
      });
    }
    return readings;
  }
}
