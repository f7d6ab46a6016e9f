// Sums over a neighborhood, with weights that fall linearly to nothing at a radius.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp, length3, square } from '../../base/math';
import { productOf, repeated } from '../../base/numbers';
import { byAxis, type Triple } from '../../geometry/box';
import { cellCount, indicesOf, stridesOf, type Grid } from '../../geometry/grid/grid';
import { Program, type Term } from '../../mechanics/solver/program';
import { CHUNK } from '../../mechanics/solver/workspace';
import type { Setting } from '../setting';

const MOST_TERMS = 2e10;

/** In cells. Sites that are off their centers reach one farther. */
function reachOf({ counts, cell }: Grid, radius: number, isOffCenter: boolean): Triple {
  return byAxis((axis) =>
    clamp(Math.ceil(radius / cell[axis]) - Number(!isOffCenter), 0, counts[axis] - 1),
  );
}

/** Each step from a site to one within a radius, which is in a cell so many away, and the weight of that. */
export function coneSteps(
  grid: Grid,
  radius: number,
  from: Triple = [0, 0, 0],
  to = from,
): { steps: Triple; weight: number }[] {
  const reach = reachOf(grid, radius, from !== to);
  const counts = byAxis((axis) => 2 * reach[axis] + 1);
  return range(cellCount({ counts })).flatMap((entry) => {
    const steps = byAxis((axis) => indicesOf(counts, entry)[axis] - reach[axis]);
    const distance = length3(
      ...byAxis((axis) => (steps[axis] + to[axis] - from[axis]) * grid.cell[axis]),
    );
    if (distance === 0) return { steps, weight: 1 };
    return distance < radius ? { steps, weight: 1 - distance / radius } : [];
  });
}

export function checkReach(grid: Grid, radius: number, sites = 1): void {
  const reach = reachOf(grid, radius, sites > 1);
  if (
    square(sites) * cellCount(grid) * cellCount({ counts: byAxis((axis) => 2 * reach[axis] + 1) }) >
    MOST_TERMS
  )
    throw new InputError(
      'The filter reaches over too many cells. Lower its Radius, or use its pde method.',
    );
}

export class Cone {
  /** By site, 1 over the sum of its weights in the body; 0 outside. */
  shares: Float64Array = new Float64Array(0);
  private radius?: number;
  private program: Program;
  /** Each row and each plane is followed by as many zeros as the cone reaches, and so are all the cells of a site. */
  private readonly strides: Triple;
  private readonly pitch: number;
  private readonly chunks: number;
  private readonly source: Float64Array;
  private readonly target: Float64Array;

  /** `profile` turns the weights of a cone into others. */
  constructor(
    private readonly setting: Pick<Setting, 'workspace' | 'sites'> & {
      readonly problem: Pick<Setting['problem'], 'grid' | 'inside'>;
    },
    greatestRadius: number,
    private readonly profile = (weight: number) => weight,
  ) {
    const {
      workspace,
      problem: { grid },
      sites,
    } = setting;
    checkReach(grid, greatestRadius, sites.length);
    const reach = reachOf(grid, greatestRadius, sites.length > 1);
    this.strides = stridesOf(byAxis((axis) => grid.counts[axis] + reach[axis]));
    this.chunks = Math.ceil((this.strides[2] * grid.counts[2]) / CHUNK);
    const padding = this.placeOf(reach);
    this.pitch = CHUNK * this.chunks + padding;
    this.source = workspace.allocate(sites.length * this.pitch + padding).subarray(padding);
    this.target = workspace.allocate(sites.length * this.pitch);
    this.program = new Program(workspace);
  }

  /** One whose radius never changes. */
  static of(setting: Cone['setting'], radius: number): Cone {
    const cone = new Cone(setting, radius);
    cone.setRadius(radius);
    return cone;
  }

  /** With padding, a mean is over the whole cone, and what lies outside the body counts as 0. */
  setRadius(radius: number, isPadded = false): void {
    if (radius === this.radius) return;
    const {
      workspace,
      problem: { grid, inside },
      sites,
    } = this.setting;
    this.program = new Program(workspace);
    sites.forEach((from, own) => {
      const terms = sites.flatMap((to, other) =>
        coneSteps(grid, radius, from, to).map(({ steps, weight }): Term => [
          other * this.pitch + this.placeOf(steps),
          this.profile(weight),
        ]),
      );
      this.program.addSum(own * this.pitch, terms);
    });
    this.radius = radius;
    const isInside = repeated(inside, sites.length);
    const whole = sum(
      sites.flatMap((to) => coneSteps(grid, radius, sites[0], to)),
      ({ weight }) => weight,
    );
    this.shares = this.sum(isInside).map((weight, site) =>
      isInside[site] ? 1 / (isPadded ? whole : weight) : 0,
    );
  }

  sum(values: Float64Array): Float64Array {
    const { source, target, strides, pitch } = this;
    const { counts } = this.setting.problem.grid;
    const [columns, rows, planes] = counts;
    const startOf = (first: number) => {
      const plane = Math.floor(first / columns / rows);
      return (
        ((first / columns) % rows) * strides[1] +
        (plane % planes) * strides[2] +
        Math.floor(plane / planes) * pitch
      );
    };
    for (let first = 0; first < values.length; first += columns)
      source.set(values.subarray(first, first + columns), startOf(first));
    this.program.run(this.chunks, source.byteOffset, target.byteOffset);

    const sums = new Float64Array(values.length);
    for (let first = 0; first < values.length; first += columns)
      sums.set(target.subarray(startOf(first), startOf(first) + columns), first);
    return sums;
  }

  mean(values: Float64Array): Float64Array {
    return productOf(this.sum(values), this.shares);
  }

  private placeOf(steps: Triple): number {
    return steps[0] + steps[1] * this.strides[1] + steps[2] * this.strides[2];
  }
}
