// The supports of a design of solid and void cells, and where material would lessen them.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { angleOf, direction, length3, square } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { steepestDip } from '../../geometry/columns/columns';
import { GridCaster } from '../../geometry/columns/grid-caster';
import { surfaceCells } from '../../geometry/grid/build-angles';
import { cellCenter, indicesOf, neighborFinder, stridesOf } from '../../geometry/grid/grid';
import { Cone } from '../maps/cone';
import type { Setting } from '../setting';
import { growthOn } from '../undercut/heading';

/** In cells: over which a staircase is smoothed to find its normal. */
const SMOOTHING = 3.5;

export interface SupportRules {
  readonly build: Triple;
  readonly overhang: number;
  readonly fill: number;
  /** Pairs of an overhang and the distance in mm that a surface up to it can span. With none, nothing is forgiven. */
  readonly spans: readonly number[];
  /** Whether what can be spanned is left out of the volume too, and not only of the sensitivity. */
  readonly spansVolume: boolean;
}

/** The patent's estimate of the share of a small new hole that support would fill. */
export function interiorSensitivity(overhang: number): number {
  const { sine, cosine } = direction(90 + overhang);
  return (
    (3 / Math.PI) *
    ((Math.PI * (90 - overhang)) / 180 - sine * cosine) *
    (sine - (sine * square(sine)) / 3)
  );
}

export class SupportGauge {
  private readonly caster: GridCaster;
  private readonly cone: Cone;
  private readonly up: Triple;

  constructor(
    private readonly setting: Omit<Setting, 'warn'>,
    private readonly rules: SupportRules,
  ) {
    const { grid, inside } = setting.problem;
    const build = byAxis((axis) => (axis < grid.dimensions ? rules.build[axis] : 0));
    if (rules.spans.length % 2 !== 0)
      throw new InputError(
        'Spans needs pairs of an angle and a distance, as in 60, 20, 65, 15, 90, 5.',
      );
    this.up = growthOn(grid, build);
    this.caster = new GridCaster(grid, inside, build);
    const radius = SMOOTHING * Math.max(...grid.cell.slice(0, grid.dimensions));
    this.cone = Cone.of(setting, radius);
  }

  /** The sensitivity is 0 on a floor and 1 under a ceiling. Where a column lands it is that of its top, which draws the two together. */
  measure(solid: Float64Array): { volume: number; sensitivity: Float64Array } {
    const { overhang, fill, spansVolume } = this.rules;
    const surface = surfaceCells(this.setting.problem.grid, solid);
    const skin = [...surface, ...this.cellsUnder(surface, solid)];
    const dips = this.dipsAt(skin, solid);
    const eased = this.easeShortSpans(skin, dips);
    const interior = interiorSensitivity(overhang);
    const sensitivity = solid.map((isSolid) => isSolid * interior);
    for (const cell of surface) sensitivity[cell] = (1 + eased[cell]) / 2;
    const visit = (top: number, bottom: number) => {
      if (bottom >= 0) sensitivity[bottom] = (1 + eased[top]) / 2;
    };
    const { volume } = this.caster.cast({
      solid,
      dips: spansVolume ? eased : dips,
      overhang,
      visit,
    });
    // A surface lies between a solid cell and a void one, so both have its value.
    const neighborOf = neighborFinder(this.setting.problem.grid);
    for (const cell of surface) {
      for (let side = 0; side < 6; side++) {
        const beside = neighborOf(cell, side);
        if (solid[beside] === 0)
          sensitivity[beside] = Math.max(sensitivity[beside], sensitivity[cell]);
      }
    }
    return { volume: fill * volume, sensitivity };
  }

  /** A slanted ray may step past a corner, to a cell that is just under the surface. */
  private cellsUnder(surface: readonly number[], solid: Float64Array): number[] {
    if (this.up.filter(Boolean).length === 1) return [];
    const core = solid.slice();
    for (const cell of surface) core[cell] = 0;
    return surfaceCells(this.setting.problem.grid, core);
  }

  private dipsAt(surface: readonly number[], solid: Float64Array): Float64Array {
    const [{ grid }, { up }] = [this.setting.problem, this];
    const smooth = this.cone.sum(solid);
    const dips = new Float64Array(solid.length);
    const strides = stridesOf(grid.counts);
    for (const cell of surface) {
      const indices = indicesOf(grid.counts, cell);
      const gradient = byAxis((axis) => {
        const [before, after] = [
          Number(indices[axis] > 0),
          Number(indices[axis] + 1 < grid.counts[axis]),
        ];
        return (
          (smooth[cell + after * strides[axis]] - smooth[cell - before * strides[axis]]) /
          ((before + after || 1) * grid.cell[axis])
        );
      });
      // The middle of a thin member has no slope, and what is under it may well be a ceiling.
      const size = length3(...gradient);
      dips[cell] =
        size > 1e-9 ? (gradient[0] * up[0] + gradient[1] * up[1] + gradient[2] * up[2]) / size : 1;
    }
    return dips;
  }

  /** An overhang takes the least lean of the surface within its span, in its own layer or lower. */
  private easeShortSpans(surface: readonly number[], dips: Float64Array): Float64Array {
    const [{ spans, overhang }, { grid }] = [this.rules, this.setting.problem];
    if (spans.length === 0) return dips;
    const [eased, centers] = [dips.slice(), surface.map((cell) => cellCenter(grid, cell))];
    const heights = centers.map((center) => sum(range(3), (axis) => center[axis] * this.up[axis]));
    surface.forEach((cell, own) => {
      if (dips[cell] <= steepestDip(overhang)) return;
      const lean = angleOf(Math.sqrt(Math.max(1 - square(dips[cell]), 0)), dips[cell]);
      const span = spans.find((_, at) => at % 2 === 1 && lean <= spans[at - 1] + 1e-9) ?? 0;
      const [x, y, z] = centers[own];
      centers.forEach((center, other) => {
        if (
          heights[other] <= heights[own] + 1e-9 &&
          length3(center[0] - x, center[1] - y, center[2] - z) <= span
        )
          eased[cell] = Math.min(eased[cell], dips[surface[other]]);
      });
    });
    return eased;
  }
}
