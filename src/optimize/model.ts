// A study's responses as functions of its variables.

import { concatenate } from '../base/arrays';
import { InputError } from '../base/errors';
import { clamp } from '../base/math';
import { meanOfParts, partsOf, productOf } from '../base/numbers';
import type { Triple } from '../geometry/box';
import { DENSITY, type GridValues } from '../geometry/field/grid-field';
import { directionsOf, VOIGT } from '../geometry/grid/tensors';
import { CENTER, gaussPoints } from '../mechanics/probe';
import { SplineBody } from '../mechanics/spline/body';
import type { Bounds, Reading } from './drivers/driver';
import { MeterMaker } from './meters/create';
import { notesOf, type Measurement, type Meter } from './meters/meter';
import { inputsOf, Network, type PlacedBlock, type Stage } from './network';
import { isSameGrid, resample } from './resample';
import type { Moment, Setting } from './setting';
import { cellSampler, checkFitsSplines, latticeOf } from './space-time/lattice';
import { designsIn, measuresOf, stepsOf, type Response } from './study';

export class Model {
  readonly setting: Setting;
  readonly network: Network;
  /** From the last evaluation. */
  notes = notesOf([]);
  private readonly meters: readonly Meter[];
  private readonly maker: MeterMaker;
  private readonly shown: Stage;
  private readonly byCell: (values: Float64Array) => Float64Array;

  constructor(
    given: Omit<Setting, 'sites'>,
    responses: readonly Response[],
    shown = responses[0].design,
  ) {
    const isPerPoint = stepsOf(responses).some((step) => 'perPoint' in step && step.perPoint);
    const body =
      given.problem.spline && new SplineBody(given.problem, given.problem.spline, given.workspace);
    if (body)
      checkFitsSplines([
        ...stepsOf(responses),
        ...designsIn(shown).map(({ step }) => step),
        ...responses.map(({ measure }) => measure),
        ...measuresOf(responses),
      ]);
    this.byCell = body
      ? cellSampler(body)
      : (values) => meanOfParts(values, this.setting.sites.length);
    this.setting = {
      ...given,
      ...(body && { body, problem: latticeOf(body) }),
      sites: isPerPoint ? gaussPoints(given.problem.grid.dimensions) : CENTER,
    };
    this.network = new Network(this.setting);
    this.maker = new MeterMaker(this.network, this.setting);
    this.meters = responses.map((response) => this.maker.meterOf(response));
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
    const measurements: Measurement[] = [];
    for (const meter of this.meters) {
      const measurement = await meter.read(moment);
      measurements.push(measurement);
      readings.push(await this.readingOf(meter, measurement, moment));
    }
    this.notes = notesOf(measurements);
    return readings;
  }

  /** The value of one response, for a driver that tries out steps. */
  async valueOf(response: number, variables: Float64Array, moment: Moment): Promise<number> {
    await this.network.forward(variables, moment, this.meters[response].stages);
    return (await this.meters[response].read(moment)).value;
  }

  /** Lets all that has a memory learn from the last evaluation. */
  advance(moment: Moment): void {
    for (const part of [...this.meters, ...this.maker.analyses.values()]) part.advance?.(moment);
  }

  /** The design as it was last evaluated, by cell. */
  picture(): GridValues {
    const { setting, byCell } = this;
    const { grid, inside } = (setting.body ?? setting).problem;
    const moments = this.shown.map?.fibers?.(inputsOf(this.shown));
    const views = [
      ...this.network.stages.flatMap((stage) => stage.map?.views?.(inputsOf(stage)) ?? []),
      ...this.meters.flatMap((meter) => meter.views?.() ?? []),
    ];
    return {
      grid,
      inside,
      values: productOf(byCell(this.shown.values), inside),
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

  /** A number for each variable, laid out on the cells of the first block. Cells with no variable get 0. */
  onCells(byVariable: Float64Array): Float64Array {
    const { places, length } = this.network.blocks[0];
    const values = new Float64Array(length);
    for (let index = 0; index < places.length; index++) values[places[index]] = byVariable[index];
    return this.byCell(values);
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

  private async readingOf(
    meter: Meter,
    { value, gradients, bothWays }: Measurement,
    moment: Moment,
  ): Promise<Reading> {
    const gradient = await this.network.reverse(meter.stages, gradients, {
      ...moment,
      isExact: moment.isExact || meter.isGeometric,
    });
    const sides: Reading[] = [];
    for (const side of bothWays ?? []) sides.push(await this.readingOf(meter, side, moment));
    return {
      value,
      price: meter.price,
      gradient: meter.smooth && !moment.isExact ? this.smoothed(gradient, meter.smooth) : gradient,
      bothWays: bothWays && sides,
    };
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
}
