// Wu, "Continuous Optimization of Adaptive Quadtree Structures". A frame of coarse cells is always solid. Each cell of each
// level has one variable, for the cross of ribs that splits it in four.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { power } from '../../base/math';
import { indicesOf } from '../../geometry/grid/grid';
import { countOnes } from '../../mechanics/domain';
import { bodyOf, type Problem } from '../../mechanics/problem';
import type { QuadtreeShape, Refinement } from './specs';

/** Owners of the elements that have no variable. */
export const VOID = -1;
const FRAME = -2;

/** From 0, and by column and row of that level. */
export type Place = readonly [level: number, column: number, row: number];

export class Layout {
  /** By element, the variable whose rib it is in. */
  readonly owners: Int32Array;
  /** By variable, how many elements it has. */
  readonly sizes: Float64Array;
  /** By element, how many steps it is from the void around the body, from 1. It counts no further than the skin and a wall need. */
  readonly depths: Uint8Array;
  private readonly coarse: readonly number[];

  constructor(
    readonly problem: Pick<Problem, 'grid' | 'inside' | 'kept'>,
    readonly shape: QuadtreeShape,
  ) {
    const [{ grid, kept }, { side, levels, skin }] = [problem, shape];
    if (grid.dimensions > 2) throw new InputError('A quadtree needs a plate. Use a flat domain.');
    if ((side & (side - 1)) !== 0)
      throw new InputError(`Side must be a power of 2, such as 16 or 64, but is ${side}.`);
    if (side >> (levels - 1) < 4)
      throw new InputError(
        `Cells of ${side} elements have room for at most ${30 - Math.clz32(side)} levels. Lower Levels, or raise Side.`,
      );
    this.coarse = grid.counts.slice(0, 2).map((count) => Math.ceil(count / side));
    this.depths = depthsIn(problem, Math.max(skin, 2));

    this.owners = Int32Array.from(this.depths, (depth, element) =>
      depth === 0 ? VOID : depth <= skin ? FRAME : this.ownerAt(indicesOf(grid.counts, element)),
    );
    for (const element of kept.cells) if (this.depths[element] > 0) this.owners[element] = FRAME;
    this.sizes = new Float64Array(this.firstOf(levels));
    for (const owner of this.owners) if (owner >= 0) this.sizes[owner]++;
  }

  /** As shares of the domain: the frame, and all ribs. */
  get volumes(): { frame: number; ribs: number } {
    const share = (isCounted: (owner: number) => boolean) =>
      this.owners.filter(isCounted).length / countOnes(this.problem.inside);
    return { frame: share((owner) => owner === FRAME), ribs: share((owner) => owner >= 0) };
  }

  checkVolume(volume: number): void {
    const { frame } = this.volumes;
    if (volume < frame)
      throw new InputError(
        `The frame alone fills ${frame.toFixed(3)} of the domain, which is over the volume of ${volume}. Raise that, or Side.`,
      );
  }

  firstOf(level: number): number {
    return (this.coarse[0] * this.coarse[1] * (power(4, level) - 1)) / 3;
  }

  /** -1 off the grid. */
  variableAt([level, column, row]: Place): number {
    const [columns, rows] = this.coarse.map((count) => count << level);
    return column < 0 || row < 0 || column >= columns || row >= rows
      ? -1
      : this.firstOf(level) + column + row * columns;
  }

  placeOf(variable: number): Place {
    const level = range(this.shape.levels).findLast((some) => this.firstOf(some) <= variable) ?? 0;
    const [index, columns] = [variable - this.firstOf(level), this.coarse[0] << level];
    return [level, index % columns, Math.floor(index / columns)];
  }

  parentOf(variable: number): number {
    const [level, column, row] = this.placeOf(variable);
    return level === 0 ? -1 : this.variableAt([level - 1, column >> 1, row >> 1]);
  }

  /** For each variable, itself and all that must be split before it may be. Those with no element stand for nothing, and are left out. */
  dependencies({ refinement, neighbors }: Refinement): number[][] {
    const sets: number[][] = [];
    for (const variable of this.sizes.keys()) {
      const [level, column, row] = this.placeOf(variable);
      const steps = refinement === 'balanced' ? stepsFor(neighbors, column, row) : [[0, 0]];
      const parents =
        level === 0 || refinement === 'off'
          ? []
          : steps.map(([x, y]) => this.variableAt([level - 1, (column >> 1) + x, (row >> 1) + y]));
      const inherited = parents
        .flatMap((parent) => sets[parent] ?? [])
        .filter((other) => this.sizes[other] > 0);
      sets.push([variable, ...new Set(inherited)]);
    }
    return sets;
  }

  densityOf(ribs: ArrayLike<number>): Float64Array {
    const [density, { owners }] = [new Float64Array(this.owners.length), this];
    for (let element = 0; element < owners.length; element++)
      density[element] =
        owners[element] >= 0 ? ribs[owners[element]] : Number(owners[element] === FRAME);
    return density;
  }

  /** By variable, the sum over its elements. */
  gather(byElement: Float64Array): Float64Array {
    const [sums, { owners }] = [new Float64Array(this.sizes.length), this];
    for (let element = 0; element < owners.length; element++)
      if (owners[element] >= 0) sums[owners[element]] += byElement[element];
    return sums;
  }

  /** An element is in the walls of the first level at which it touches the edge of a cell. */
  private ownerAt([x, y]: readonly number[]): number {
    const { side, levels } = this.shape;
    const touchesEdge = (size: number) => [x, y].some((index) => (index + 1) % size < 2);
    if (touchesEdge(side)) return FRAME;
    const level = range(levels).find((some) => touchesEdge(side >> (some + 1)));
    return level === undefined
      ? VOID
      : this.variableAt([level, Math.floor(x / (side >> level)), Math.floor(y / (side >> level))]);
  }
}

function stepsFor(neighbors: Refinement['neighbors'], column: number, row: number): number[][] {
  if (neighbors === 'touching')
    return [
      [0, 0],
      [column & 1 ? 1 : -1, 0],
      [0, row & 1 ? 1 : -1],
    ];
  return range(9)
    .map((entry) => [(entry % 3) - 1, Math.floor(entry / 3) - 1])
    .filter(([x, y]) => neighbors === 'all' || x * y === 0);
}

function depthsIn(problem: Layout['problem'], deepest: number): Uint8Array {
  const [columns, rows] = problem.grid.counts;
  const depths = bodyOf(problem).map((isInside) => isInside * (deepest + 1));
  const depthAt = (x: number, y: number) =>
    x < 0 || y < 0 || x >= columns || y >= rows ? 0 : depths[x + y * columns];
  // One sweep forward and one back, each over the four neighbors that it has passed.
  for (const way of [1, -1]) {
    for (let step = 0; step < depths.length; step++) {
      const element = way > 0 ? step : depths.length - 1 - step;
      const [x, y] = [element % columns, Math.floor(element / columns)];
      depths[element] = Math.min(
        depths[element],
        1 +
          Math.min(
            depthAt(x - way, y),
            depthAt(x - 1, y - way),
            depthAt(x, y - way),
            depthAt(x + 1, y - way),
          ),
      );
    }
  }
  return depths;
}
