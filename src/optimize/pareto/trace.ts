// Suresh and Mirzendehdel, "Support structure constrained topology optimization for additive manufacturing", US 10,613,496.
// The topological sensitivity is itself the level set, and the volume falls in steps, each a stiff design of its own.

import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { addScaled, productOf, scaled, totalOf } from '../../base/numbers';
import { cellVolume, cornersOf } from '../../geometry/grid/grid';
import { Analysis } from '../../mechanics/analysis';
import { countOnes } from '../../mechanics/domain';
import { elasticity } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import { loadedNodes, solidDensity } from '../../mechanics/problem';
import { piecesOf } from '../../mechanics/restraint';
import { topologicalSensitivity } from '../../mechanics/topological';
import { freeSites } from '../blocks';
import { Cone } from '../maps/cone';
import { truncate } from '../resample';
import type { Setting } from '../setting';
import { SupportGauge, type SupportRules } from './support-gauge';

const VOID = 1e-6;
const MOST_PASSES = 10;
/** Of the compliance: a pass that changes less has settled, and a step that multiplies it by more has broken the part. */
const SETTLED = 0.01;
const JUMP = 2;
const MOST_HALVINGS = 3;
/** The share of the cells that are on the scale of the sensitivity. The peak under a point load would flatten the rest. */
const ON_SCALE = 0.95;
/** With all of it, stiffness would count for nothing. */
const MOST_WEIGHT = 0.9;
const FIRST_PENALTY = 0.1;

export interface TraceSettings extends SupportRules {
  readonly volume: number;
  readonly step: number;
  readonly radius: number;
  readonly solverSteps: number;
  /** The most support, in mm³, at a volume. */
  boundAt(volume: number): number;
}

export interface Stop {
  readonly solid: Float64Array;
  readonly volume: number;
  readonly compliance: number;
  readonly support: number;
  /** That of the supports against the stiffness. */
  readonly weight: number;
  /** The smoothed level set that gave it, and the two sensitivities that it gives. */
  readonly level?: Float64Array;
  readonly stiffening: Float64Array;
  readonly sparing: Float64Array;
}

/** The augmented Lagrangian's rules, in a form that works: as printed, their signs contradict each other. */
class Weigher {
  private penalty = FIRST_PENALTY;
  private updates = 0;
  private most = MOST_WEIGHT;
  private lastExcess = Infinity;

  constructor(public multiplier: number) {}

  /** After a weight that broke the part. */
  backOff(): void {
    this.most = this.multiplier < 0.05 ? 0 : this.multiplier / 2;
  }

  next(excess: number): number {
    if (Math.max(excess, 0) > 0.25 * this.lastExcess)
      this.penalty = Math.max(10 * this.penalty, this.updates * this.updates);
    this.updates++;
    this.lastExcess = Math.max(excess, 0);
    return (this.multiplier = clamp(
      this.multiplier + this.penalty * clamp(excess, -1, 1),
      0,
      this.most,
    ));
  }
}

export class Tracer {
  private readonly analysis: Analysis;
  private readonly probe: Probe;
  private readonly cone: Cone;
  private readonly gauge: SupportGauge;
  /** By cell: 1 where it always stays, -1 where there never is one, and else 0. */
  private readonly pins: Float64Array;

  constructor(
    private readonly setting: Omit<Setting, 'warn'>,
    private readonly settings: TraceSettings,
  ) {
    const { problem, workspace } = setting;
    const { firstNodes, steps } = cornersOf(problem.grid);
    this.analysis = new Analysis(workspace, problem, 'elastic');
    this.probe = new Probe(problem.grid, elasticity(problem.grid.dimensions));
    this.cone = Cone.of(setting, settings.radius);
    this.gauge = new SupportGauge(setting, settings);

    // A wall that is held need not stay whole, but what is loaded must.
    const loaded = new Set(loadedNodes(problem));
    const [isFree, density] = [freeSites(setting), solidDensity(problem)];
    this.pins = density.map((share, cell) =>
      isFree[cell]
        ? Number(steps.some((step) => loaded.has(firstNodes[cell] + step)))
        : share > 0.5
          ? 1
          : -1,
    );
  }

  /** From the full part down. */
  async *stops(): AsyncGenerator<Stop> {
    let stop = await this.examine(
      this.pins.map((pin) => Number(pin >= 0)),
      0,
    );
    yield stop;
    const [{ volume: last, step }, full] = [this.settings, stop.volume];
    if (last * this.cellCount < this.pins.filter((pin) => pin > 0).length)
      throw new InputError(
        'The zones and the loaded cells alone take more than that volume. Raise Volume.',
      );
    for (let [count, volume] = [1, full]; volume > last; count++) {
      const stepped = full - count * step;
      const next = stepped - last < 1e-9 ? last : stepped;
      stop = await this.advance(stop, volume, next, 0);
      volume = next;
      yield stop;
    }
  }

  private get cellCount(): number {
    return countOnes(this.setting.problem.inside);
  }

  private async advance(
    from: Stop,
    before: number,
    volume: number,
    halvings: number,
  ): Promise<Stop> {
    const stop = await this.settle(from, volume);
    if (stop) return stop;
    if (halvings === MOST_HALVINGS)
      throw new InputError(
        `The part falls apart at a volume of ${volume.toFixed(3)}. Raise Volume, ease the limit on supports, or use smaller cells.`,
      );
    const middle = (before + volume) / 2;
    return this.advance(
      await this.advance(from, before, middle, halvings + 1),
      middle,
      volume,
      halvings + 1,
    );
  }

  /** A fixed-point iteration. It gives the stiffest pass that keeps the bound, or else that which comes nearest to it. */
  private async settle(from: Stop, volume: number): Promise<Stop | undefined> {
    const bound = Math.max(this.settings.boundAt(volume), cellVolume(this.setting.problem.grid));
    const [weigher, passes] = [new Weigher(from.weight), [] as Stop[]];
    for (let [pass, now] = [0, from]; pass < MOST_PASSES; pass++) {
      const weight = weigher.next(now.support / bound - 1);
      const fresh = this.cone.mean(
        addScaled(scaled(now.stiffening, 1 - weight), now.sparing, weight),
      );
      const level = now.level ? scaled(addScaled(fresh, now.level), 0.5) : fresh;
      const ranked = level.map((value, cell) =>
        this.pins[cell] === 0 ? value : this.pins[cell] * Infinity,
      );
      const next = {
        ...(await this.examine(this.cutAt(ranked, volume), weight)),
        level,
      };
      if (next.compliance > JUMP * from.compliance) {
        if (weight === 0) break;
        weigher.backOff();
        continue;
      }
      passes.push(next);
      if (
        pass > 0 &&
        Math.abs(next.compliance - now.compliance) < SETTLED * now.compliance &&
        (next.support <= bound || pass > 1)
      )
        break;
      now = next;
    }
    const excessOf = ({ support }: Stop) => Math.max(support - bound, 0);
    return passes
      .toSorted(
        (first, second) =>
          excessOf(first) - excessOf(second) || first.compliance - second.compliance,
      )
      .at(0);
  }

  /** The highest cells that fill a volume. Crumbs that reach no load give their share to the next best. */
  private cutAt(ranked: Float64Array, volume: number): Float64Array {
    for (;;) {
      const solid = truncate(ranked, volume * this.cellCount);
      const crumbs = piecesOf(this.setting.problem.grid, Uint8Array.from(solid)).filter((cells) =>
        cells.every((cell) => this.pins[cell] === 0),
      );
      const loose = crumbs.flat().filter((cell) => ranked[cell] > -Infinity);
      if (loose.length === 0) return solid;
      for (const cell of loose) ranked[cell] = -Infinity;
    }
  }

  private async examine(solid: Float64Array, weight: number): Promise<Stop> {
    const { grid, material } = this.setting.problem;
    const results = await this.analysis.solve(
      [solid.map((isSolid, cell) => (this.pins[cell] < 0 ? 0 : Math.max(isSolid, VOID)))],
      solid,
      { tolerance: 1e-4, steps: this.settings.solverSteps },
    );
    const byCase = results.map(({ solution }) =>
      topologicalSensitivity(
        material,
        grid.dimensions,
        this.probe.read(this.analysis.solver.read(solution)),
      ),
    );
    const raw = productOf(
      byCase.reduce((total, more) => addScaled(total, more)),
      solid,
    );
    const sorted = raw.filter((_, cell) => solid[cell]).toSorted();
    const top = sorted[Math.floor(ON_SCALE * (sorted.length - 1))] || 1;
    const { volume: support, sensitivity: sparing } = this.gauge.measure(solid);
    return {
      solid,
      volume: totalOf(solid) / this.cellCount,
      compliance: sum(results, ({ compliance }) => compliance),
      support,
      weight,
      stiffening: raw.map((value) => Math.min(value / top, 1)),
      sparing,
    };
  }
}
