// Sums over a neighborhood, with weights that fall linearly to nothing at a radius.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { length3 } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { cellCount, indicesOf, stridesOf, type Grid } from '../../geometry/grid';
import { Program, type Term } from '../../mechanics/solver/program';
import { CHUNK } from '../../mechanics/solver/workspace';
import type { Setting } from './map';

const MOST_TERMS = 2e10;

function reachOf({ counts, cell }: Grid, radius: number): Triple {
  return byAxis((axis) =>
    Math.max(Math.min(Math.ceil(radius / cell[axis]) - 1, counts[axis] - 1), 0),
  );
}

export class Cone {
  /** By cell, 1 over the sum of its weights in the body; 0 outside. */
  shares: Float64Array = new Float64Array(0);
  private radius?: number;
  private program: Program;
  /** Each row and each plane is followed by as many zeros as the cone reaches. */
  private readonly strides: Triple;
  private readonly source: Float64Array;
  private readonly target: Float64Array;

  constructor(
    private readonly setting: Setting,
    greatestRadius: number,
  ) {
    const {
      workspace,
      problem: { grid },
    } = setting;
    const reach = reachOf(grid, greatestRadius);
    if (cellCount(grid) * cellCount({ counts: byAxis((axis) => 2 * reach[axis] + 1) }) > MOST_TERMS)
      throw new InputError(
        'The filter reaches over too many cells. Lower its Radius, or use its pde method.',
      );
    this.strides = stridesOf(byAxis((axis) => grid.counts[axis] + reach[axis]));
    const length = CHUNK * Math.ceil((this.strides[2] * grid.counts[2]) / CHUNK);
    const padding = this.placeOf(reach);
    this.source = workspace.allocate(length + 2 * padding).subarray(padding);
    this.target = workspace.allocate(length);
    this.program = new Program(workspace);
  }

  setRadius(radius: number): void {
    if (radius === this.radius) return;
    const {
      workspace,
      problem: { grid, inside },
    } = this.setting;
    const reach = reachOf(grid, radius);
    const counts = byAxis((axis) => 2 * reach[axis] + 1);
    const terms = range(cellCount({ counts })).flatMap((entry): Term[] => {
      const steps = byAxis((axis) => indicesOf(counts, entry)[axis] - reach[axis]);
      const distance = length3(...byAxis((axis) => steps[axis] * grid.cell[axis]));
      if (distance === 0) return [[0, 1]];
      return distance < radius ? [[this.placeOf(steps), 1 - distance / radius]] : [];
    });
    this.program = new Program(workspace);
    this.program.addSum(0, terms);
    this.radius = radius;
    this.shares = this.sum(Float64Array.from(inside)).map((weight, cell) =>
      inside[cell] ? 1 / weight : 0,
    );
  }

  sum(values: Float64Array): Float64Array {
    const { source, target, strides } = this;
    const [columns, rows] = this.setting.problem.grid.counts;
    const startOf = (first: number) =>
      ((first / columns) % rows) * strides[1] + Math.floor(first / columns / rows) * strides[2];
    for (let first = 0; first < values.length; first += columns)
      source.set(values.subarray(first, first + columns), startOf(first));
    this.program.run(target.length / CHUNK, source.byteOffset, target.byteOffset);

    const sums = new Float64Array(values.length);
    for (let first = 0; first < values.length; first += columns)
      sums.set(target.subarray(startOf(first), startOf(first) + columns), first);
    return sums;
  }

  private placeOf(steps: Triple): number {
    return steps[0] + steps[1] * this.strides[1] + steps[2] * this.strides[2];
  }
}
