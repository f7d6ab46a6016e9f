import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { addScaled, meanOfParts, repeated, scaled } from '../../base/numbers';
import { cellVolume } from '../../geometry/grid/grid';
import { Analysis, pickCases, type CaseResult } from '../../mechanics/analysis';
import { elasticity } from '../../mechanics/physics';
import { Probe } from '../../mechanics/probe';
import type { NodalVector } from '../../mechanics/solver/solver';
import { stressesOf } from '../../mechanics/stress';
import { topologicalSensitivity } from '../../mechanics/topological';
import type { Moment, Setting } from '../setting';
import type { Loaded, Measure } from '../study';
import type { Fabric, Weave } from './fabric';
import type { Meter } from './meter';

/** An analysis that solves again only when it is asked about another design. */
export class SharedAnalysis {
  readonly analysis: Analysis;
  private last?: { density: Float64Array; weave: Weave; results: CaseResult[] };
  private strainProbe?: Probe;

  constructor(
    readonly setting: Setting,
    readonly fabric: Fabric,
    { regime }: Loaded,
  ) {
    this.analysis = new Analysis(setting.workspace, setting.problem, regime, {
      entries: fabric.entries,
      isPerPoint: setting.sites.length > 1,
    });
  }

  get probe(): Probe {
    const {
      problem: { grid },
      sites,
    } = this.setting;
    return (this.strainProbe ??= new Probe(grid, elasticity(grid.dimensions), sites));
  }

  async solve({ iteration, accuracy }: Moment, loadCase: string): Promise<readonly CaseResult[]> {
    const density = this.fabric.stages[0].values;
    if (this.last?.density !== density) {
      const weave = this.fabric.weave(iteration);
      this.last = {
        density,
        weave,
        results: await this.analysis.solve(
          weave.channels,
          meanOfParts(density, this.setting.sites.length),
          accuracy,
        ),
      };
    }
    return pickCases(this.last.results, loadCase);
  }

  strainsOf({ solution }: CaseResult): Float64Array {
    return this.probe.read(this.analysis.solver.read(solution));
  }

  /**
   * By the fabric's stages, the gradient of the sum of λ · (weight × F - K U) over some cases, where each has its
   * adjoint λ and what that and U make of the material.
   */
  gradients(
    cases: readonly { result: CaseResult; adjoint: NodalVector; pairs: readonly Float64Array[] }[],
    weight: number,
  ): Float64Array[] {
    const byChannels = cases[0].pairs.map(({ length }, channel) =>
      cases.reduce<Float64Array>(
        (total, { pairs }) => addScaled(total, pairs[channel], -1),
        new Float64Array(length),
      ),
    );
    const gradients = this.last?.weave.reverse(byChannels) ?? [];
    const { length } = this.setting.sites;
    for (const { result, adjoint } of cases) {
      const byDensity = this.analysis.weightGradient(result.loadCase, adjoint);
      if (byDensity) addScaled(gradients[0], repeated(byDensity, length), weight / length);
    }
    return gradients;
  }

  /** Tells the stresses to fibers that follow them. */
  advance(moment: Moment): void {
    const {
      fabric: { stages, entries },
      last,
    } = this;
    const follower = stages.find(({ map }) => map?.follow)?.map;
    if (!follower || !last || !entries) return;
    if (last.results.length > 1)
      throw new InputError(
        'Steer Fibers serves one load case only. For several, use Fiber Angle or Direction Tensor.',
      );
    follower.follow?.(
      stressesOf({ entries, values: last.weave.channels }, this.strainsOf(last.results[0])),
      moment,
    );
  }
}

export function complianceMeter(
  shared: SharedAnalysis,
  { loadCase, isTopological }: Extract<Measure, { is: 'compliance' }>,
): Meter {
  const {
    problem: { grid, material },
    sites,
  } = shared.setting;
  if (isTopological && shared.fabric.entries)
    throw new InputError(
      'The topological derivative is that of a material with no directions. Turn Topological off.',
    );
  const holeCosts = (result: CaseResult) => [
    scaled(
      topologicalSensitivity(material, grid.dimensions, shared.strainsOf(result)),
      cellVolume(grid) / sites.length,
    ),
  ];
  return {
    stages: shared.fabric.stages,
    async read(moment) {
      const results = await shared.solve(moment, loadCase);
      return {
        value: sum(results, ({ compliance }) => compliance),
        gradients: shared.gradients(
          results.map((result) => ({
            result,
            adjoint: result.solution,
            pairs: isTopological && !moment.isExact ? holeCosts(result) : result.energies,
          })),
          2,
        ),
      };
    },
  };
}
