// A grid turned so that it is built along its last axis. Each stage of the build is then its first so many cells.

import { range } from '../../base/arrays';
import { byAxis, type Triple } from '../../geometry/box';
import { headingOf, type Build } from '../../geometry/grid/builds';
import { cellCount, nodeCounts, placesBy, stridesOf, type Grid } from '../../geometry/grid/grid';
import { turnMaterial, type Material } from '../material';

/** An upright grid in layers of whole rows of cells. */
export interface Stack {
  readonly grid: Grid;
  /** How many rows stand after each stage, from stage 0 on. */
  readonly tops: readonly number[];
}

/** The part of the grid that stands after a stage. */
export function gridAfter({ grid, tops }: Stack, stage: number): Grid {
  return {
    ...grid,
    counts: byAxis((axis) => (axis === grid.dimensions - 1 ? tops[stage] : grid.counts[axis])),
  };
}

export function cellsAfter(stack: Stack, stage: number): number {
  return cellCount(gridAfter(stack, stage));
}

export function nodesAfter(stack: Stack, stage: number): number {
  return cellCount({ counts: nodeCounts(gridAfter(stack, stage)) });
}

/** So many values, of which only those of the cells that were laid after one stage and by another are not 0. */
export function laidBetween(
  stack: Stack,
  values: Float64Array,
  [after, by]: readonly number[],
  length: number,
): Float64Array {
  const [laid, first] = [new Float64Array(length), cellsAfter(stack, after)];
  laid.set(values.subarray(first, cellsAfter(stack, by)), first);
  return laid;
}

export class Upright {
  readonly stack: Stack;
  /** By upright cell and node, the one that it was. */
  private readonly cells: Int32Array;
  private readonly nodes: Int32Array;
  private readonly axes: Triple;
  private readonly signs: Triple;

  /** There are no more layers than rows. */
  constructor(grid: Grid, build: Build, layers: number) {
    const [{ axis: up, sign }, last] = [headingOf(build, grid), grid.dimensions - 1];
    const order = range(3)
      .filter((axis) => axis !== up)
      .toSpliced(last, 0, up);
    const axes = (this.axes = byAxis((axis) => order[axis]));
    const signs = (this.signs = byAxis((axis) => (axis === last ? sign : 1)));
    const turned = (triple: Triple) => byAxis((axis) => triple[axes[axis]]);
    const sources = (counts: Triple) => {
      const strides = turned(stridesOf(counts));
      const first = sign < 0 ? (counts[up] - 1) * strides[last] : 0;
      return placesBy(
        turned(counts),
        byAxis((axis) => signs[axis] * strides[axis]),
      ).map((place) => first + place);
    };
    [this.cells, this.nodes] = [sources(grid.counts), sources(nodeCounts(grid))];

    const count = Math.min(layers, grid.counts[up]);
    this.stack = {
      grid: { ...grid, counts: turned(grid.counts), cell: turned(grid.cell) },
      tops: range(count + 1).map((stage) => Math.round((stage * grid.counts[up]) / count)),
    };
  }

  get stageCount(): number {
    return this.stack.tops.length - 1;
  }

  /** By cell of the grid as it was, the stage that lays it. */
  get births(): Float64Array {
    const births = new Float64Array(this.cells.length);
    for (let stage = this.stageCount; stage > 0; stage--)
      births.fill(stage, 0, cellsAfter(this.stack, stage));
    return this.layDown(births);
  }

  standUp(values: Float64Array): Float64Array {
    const [stood, { cells }] = [new Float64Array(values.length), this];
    for (let cell = 0; cell < cells.length; cell++) stood[cell] = values[cells[cell]];
    return stood;
  }

  /** Cells that the values do not reach get 0. */
  layDown(stood: Float64Array): Float64Array {
    const [values, { cells }] = [new Float64Array(this.cells.length), this];
    for (let cell = 0; cell < stood.length; cell++) values[cells[cell]] = stood[cell];
    return values;
  }

  /** The same for a vector at each node. */
  layDownMoves(stood: Float64Array): Float64Array {
    const { stack, nodes, axes, signs } = this;
    const { dimensions } = stack.grid;
    const moves = new Float64Array(dimensions * nodes.length);
    for (let at = 0; at < stood.length; at++) {
      const axis = at % dimensions;
      moves[dimensions * nodes[(at - axis) / dimensions] + axes[axis]] = signs[axis] * stood[at];
    }
    return moves;
  }

  turn(material: Material): Material {
    return turnMaterial(
      material,
      range(3).map((from) => byAxis((to) => (this.axes[to] === from ? this.signs[to] : 0))),
    );
  }
}
