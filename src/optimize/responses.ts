// The value of each response, and its gradient by the cells that it reads.

import { power, square } from '../base/math';
import { Analysis, pickCases, type CaseResult } from '../mechanics/analysis';
import { countOnes } from '../mechanics/domain';
import type { Moment, Setting } from './maps/map';
import { valueAt } from './schedule';
import type { Interpolation, Measure } from './study';

export interface Reading {
  readonly value: number;
  readonly gradient: Float64Array;
}

export type Meter = (density: Float64Array, moment: Moment) => Reading | Promise<Reading>;

type Compliance = Extract<Measure, { is: 'compliance' }>;

/** By cell, the share of the material's stiffness, and its derivative. */
export function interpolate(
  density: Float64Array,
  inside: Uint8Array,
  { law, penalty, floor }: Interpolation,
  iteration: number,
) {
  const [shares, slopes, strength] = [
    new Float64Array(density.length),
    new Float64Array(density.length),
    valueAt(penalty, iteration),
  ];
  const isPower = law === 'simp';
  for (let cell = 0; cell < density.length; cell++) {
    if (!inside[cell]) continue;
    // The PDE filter can undershoot a little.
    const amount = Math.max(density[cell], 0);
    const ratio = isPower
      ? strength === 3
        ? amount * amount
        : power(amount, strength - 1)
      : 1 / (1 + strength * (1 - amount));
    shares[cell] = floor + (1 - floor) * amount * ratio;
    slopes[cell] = (1 - floor) * (isPower ? strength * ratio : (1 + strength) * square(ratio));
  }
  return { shares, slopes };
}

function volumeMeter({ problem: { inside } }: Setting): Meter {
  const count = countOnes(inside);
  const gradient = Float64Array.from(inside, (isInside) => isInside / count);
  return (density) => {
    let total = 0;
    for (let cell = 0; cell < density.length; cell++) total += density[cell];
    return { value: total / count, gradient: gradient.slice() };
  };
}

/** An analysis that solves again only when it is asked about another design. */
class SharedAnalysis {
  private readonly analysis: Analysis;
  private last?: { density: Float64Array; results: CaseResult[]; slopes: Float64Array };

  constructor(
    private readonly setting: Setting,
    private readonly measure: Compliance,
  ) {
    this.analysis = new Analysis(setting.workspace, setting.problem, measure.regime);
  }

  async read(
    density: Float64Array,
    { iteration, accuracy }: Moment,
    loadCase: string,
  ): Promise<Reading> {
    if (this.last?.density !== density) {
      const { shares, slopes } = interpolate(
        density,
        this.setting.problem.inside,
        this.measure,
        iteration,
      );
      this.last = {
        density,
        slopes,
        results: await this.analysis.solve(shares, density, accuracy),
      };
    }
    const { results, slopes } = this.last;
    const gradient = new Float64Array(density.length);
    let value = 0;
    for (const result of pickCases(results, loadCase)) {
      const { energies } = result;
      for (let cell = 0; cell < gradient.length; cell++)
        gradient[cell] -= slopes[cell] * energies[cell];
      this.analysis.addWeightGradient(result, gradient);
      value += result.compliance;
    }
    return { value, gradient };
  }
}

/** Makes meters. Those that differ only in their load case share one solver. */
export function meterFactory(setting: Setting): (measure: Measure, stage: number) => Meter {
  const analyses = new Map<string, SharedAnalysis>();
  return (measure, stage) => {
    if (measure.is === 'volume') return volumeMeter(setting);
    const key = JSON.stringify([stage, { ...measure, loadCase: '' }]);
    const shared = analyses.get(key) ?? new SharedAnalysis(setting, measure);
    analyses.set(key, shared);
    return (density, moment) => shared.read(density, moment, measure.loadCase);
  };
}
