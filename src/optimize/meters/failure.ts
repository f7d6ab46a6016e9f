// The greatest failure index as one smooth number, after Troelsgaard and others, "The Science of Compliance:
// Continuous Fiber Angle Topology Optimization with Stress Constraints and Path-Planning".

import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp, power } from '../../base/math';
import { addScaled, dotOf, greatestOf, productOf, repeated } from '../../base/numbers';
import type { View } from '../../geometry/field/grid-field';
import type { CaseResult } from '../../mechanics/analysis';
import { grainMoments } from '../../mechanics/results';
import type { NodalVector } from '../../mechanics/solver/solver';
import {
  evenStiffness,
  failureIndices,
  reverseStresses,
  stressesOf,
  type Stiffness,
} from '../../mechanics/stress';
import type { Stage } from '../network';
import type { Moment } from '../setting';
import type { Measure } from '../study';
import type { Measurement, Meter } from './meter';
import type { SharedAnalysis } from './shared-analysis';

const LEAST_DENSITY = 1e-6;

/** The norm is more than the greatest index. This factor follows their ratio, and more slowly while that swings. */
class Correction {
  factor?: number;
  private pace = 1;
  private lastChange = 0;

  follow(ratio: number): void {
    const before = this.factor ?? ratio;
    this.pace = clamp(this.pace * ((ratio - before) * this.lastChange < 0 ? 0.8 : 1.2), 0.5, 1);
    this.lastChange = this.pace * (ratio - before);
    this.factor = before + this.lastChange;
  }
}

export class FailureMeter implements Meter {
  readonly stages: readonly Stage[];
  private readonly correction = new Correction();
  private readonly load: NodalVector;
  private readonly adjoints: NodalVector[] = [];
  private ratio = 1;
  private worst: Float64Array = new Float64Array(0);

  constructor(
    private readonly shared: SharedAnalysis,
    private readonly measure: Extract<Measure, { is: 'failure' }>,
  ) {
    const { stages, entries, law } = shared.fabric;
    if (entries && !law)
      throw new InputError(
        'Failure Limit needs a design of one material, and Wall and Core and Print Model each blend several. Leave it out, or use another design.',
      );
    this.stages = stages;
    this.load = shared.analysis.solver.createVector();
  }

  async read(moment: Moment): Promise<Measurement> {
    const {
      shared,
      measure: { norm, relaxation, loadCase },
    } = this;
    const {
      setting: { problem, sites },
      fabric: { law },
    } = shared;
    const [density, results] = [this.stages[0].values, await shared.solve(moment, loadCase)];
    const moments = law ? this.stages[1].values : grainMoments(problem, density.length);
    const stiffness = law
      ? { entries: law.entries, values: law.stiffness(moments) }
      : evenStiffness(problem.material, problem.grid.dimensions);
    const relaxations = productOf(
      density.map((share) => power(Math.max(share, LEAST_DENSITY), relaxation)),
      repeated(problem.inside, sites.length),
    );
    const cases = results.map((result) => {
      const strains = shared.strainsOf(result);
      const failure = failureIndices(
        problem.material.strengths,
        problem.grid.dimensions,
        stressesOf(stiffness, strains),
        moments,
      );
      return { result, strains, ...failure, relaxed: productOf(failure.indices, relaxations) };
    });

    this.worst = density.map((_, site) => Math.max(...cases.map(({ relaxed }) => relaxed[site])));
    const peak = greatestOf(this.worst) || 1;
    const powers = cases.map(({ relaxed }) =>
      relaxed.map((index) => power(index / peak, norm - 1)),
    );
    const total =
      sum([...cases.keys()], (number) => dotOf(powers[number], cases[number].relaxed)) / peak;
    this.ratio = power(total, -1 / norm);
    // A factor that lags behind must never make a design look safer than it is.
    const lagging = moment.isFinal ? 0 : (this.correction.factor ?? 0);
    const factor = moment.isExact ? 1 : Math.max(lagging, this.ratio);

    const gradients = this.stages.map(({ values }) => new Float64Array(values.length));
    for (const [number, { result, strains, relaxed, byStresses, byMoments }] of cases.entries()) {
      const byRelaxed = powers[number].map((part) => (factor * part) / (this.ratio * total));
      const byIndices = repeated(
        productOf(byRelaxed, relaxations),
        strains.length / density.length,
      );
      const byStress = productOf(byStresses, byIndices);
      addScaled(
        gradients[0],
        density.map((share, site) =>
          share > LEAST_DENSITY ? (relaxation * relaxed[site]) / share : 0,
        ),
        byRelaxed,
      );
      if (law)
        addScaled(
          addScaled(gradients[1], byMoments, byIndices),
          law.reverse(moments, reverseStresses(law.entries, strains, byStress)),
        );
      (await this.throughAdjoint(number, result, stiffness, byStress, moment)).forEach(
        (part, stage) => addScaled(gradients[stage], part),
      );
    }
    return { value: (factor * peak) / this.ratio, gradients };
  }

  advance(): void {
    this.correction.follow(this.ratio);
  }

  views(): View[] {
    return [{ name: 'failure index', values: this.worst }];
  }

  private async throughAdjoint(
    number: number,
    result: CaseResult,
    stiffness: Stiffness,
    byStresses: Float64Array,
    { accuracy }: Moment,
  ) {
    const { shared, load } = this;
    const { solver } = shared.analysis;
    const adjoint = (this.adjoints[number] ??= solver.createVector());
    solver.write(load, shared.probe.spread(stressesOf(stiffness, byStresses)));
    await solver.solve(load, adjoint, accuracy);
    return shared.gradients([{ result, adjoint, pairs: solver.pair(adjoint, result.solution) }], 1);
  }
}
