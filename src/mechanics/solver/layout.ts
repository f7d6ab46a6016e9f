// How one grid of a multigrid lies in memory. Its axes are sorted so that the longest runs slowest, which
// keeps neighbors close and the band of the coarsest matrix narrow. Each field of a vector is an array of its
// own, with zeros before and after it, so that no kernel has to look out for an edge.

import { range, sum } from '../../base/arrays';
import { byAxis, type Triple } from '../../geometry/box';
import { cellCount, indicesOf, nodeCounts, stridesOf, type Grid } from '../../geometry/grid/grid';
import { CHUNK, type Operation, type Workspace } from './workspace';

const LEAST_ELEMENT_BLOCK = 512;
const BYTES_PER_BLOCK = 32_768;
const NODES_PER_BLOCK = 1500;
/** An axis is not halved while its cells are this much longer than the shortest. */
const MOST_STRETCH = 1.5;

const inChunks = (count: number) => CHUNK * Math.ceil(count / CHUNK);

export class Layout {
  readonly nodes: Triple;
  readonly strides: Triple;
  /** How many entries a field has, and how far it is to the next. */
  readonly length: number;
  readonly pitch: number;
  /** From a node to the farthest corner of its cell. */
  readonly reach: number;
  /** The steps along each axis to every neighbor, itself in the middle. */
  readonly neighbors: readonly Triple[];
  readonly elementBlocks: number;
  /** Where the kernels find it described. */
  readonly address: number;
  private readonly padding: number;
  private readonly sums: Float64Array;

  /** `halves` is 1 along each axis on which the finer grid has twice the cells. */
  constructor(
    readonly workspace: Workspace,
    readonly grid: Grid,
    readonly fields: number,
    readonly halves: Triple = [0, 0, 0],
  ) {
    const { dimensions } = grid;
    this.nodes = nodeCounts(grid);
    this.strides = stridesOf(this.nodes);
    this.length = inChunks(cellCount({ counts: this.nodes }));
    this.reach = sum(range(dimensions), (axis) => this.strides[axis]);
    this.padding = inChunks(this.reach + 1);
    // An odd number of chunks keeps the fields from competing for the same cache lines.
    this.pitch = (this.length + this.padding) | CHUNK;
    this.neighbors = range(dimensions === 2 ? 9 : 27).map((neighbor) =>
      byAxis((axis) => (axis < dimensions ? indicesOf([3, 3, 3], neighbor)[axis] - 1 : 0)),
    );

    const block = Math.max(this.padding + CHUNK, LEAST_ELEMENT_BLOCK);
    this.elementBlocks = Math.ceil(this.length / block);
    const steps = workspace.store(
      Int32Array.from(this.neighbors, (neighbor) => 8 * this.placeOf(neighbor)),
    );
    this.address = workspace.store(
      Int32Array.of(
        fields,
        dimensions,
        ...this.nodes,
        8 * this.pitch,
        8 * this.length,
        8 * block,
        steps,
        this.neighbors.length,
        ...halves,
      ),
    );
    this.sums = workspace.allocate(Math.ceil((8 * fields * this.pitch) / BYTES_PER_BLOCK));
  }

  get chunks(): number {
    return this.length / CHUNK;
  }

  /** Of the matrix, if a node's fields are numbered together. */
  get band(): number {
    return this.fields * (this.reach + 1) - 1;
  }

  placeOf(indices: Triple): number {
    return indices[0] + this.strides[1] * indices[1] + this.strides[2] * indices[2];
  }

  neighborNumber(steps: Triple): number {
    return (this.neighbors.length >> 1) + steps[0] + 3 * steps[1] + 9 * steps[2];
  }

  createVector(fields = this.fields): Float64Array {
    return this.workspace.allocate(this.padding + fields * this.pitch).subarray(this.padding);
  }

  /** With half the cells along those axes that have any to spare, and whose cells are not already long. */
  coarser(): Layout {
    const { counts, cell } = this.grid;
    const shortest = Math.min(...cell.filter((_, axis) => counts[axis] > 1));
    const halves = byAxis((axis) =>
      Number(counts[axis] > 1 && cell[axis] <= MOST_STRETCH * shortest),
    );
    const grid = {
      ...this.grid,
      counts: byAxis((axis) => (counts[axis] + halves[axis]) >> halves[axis]),
      cell: byAxis((axis) => cell[axis] * (1 + halves[axis])),
    };
    return new Layout(this.workspace, grid, this.fields, halves);
  }

  runOnVectors(
    operation: Operation,
    vectors: readonly Float64Array[],
    factor?: number,
    otherFactor?: number,
  ): void {
    const addresses = vectors.map((vector) => vector.byteOffset);
    this.workspace.run(
      operation,
      8 * this.fields * this.pitch,
      BYTES_PER_BLOCK,
      addresses,
      factor,
      otherFactor,
    );
  }

  runOnRows(
    operation: Operation,
    operands: readonly number[],
    nodesPerBlock = NODES_PER_BLOCK,
  ): void {
    this.workspace.run(
      operation,
      this.nodes[1] * this.nodes[2],
      Math.ceil(nodesPerBlock / this.nodes[0]),
      operands,
    );
  }

  dot(first: Float64Array, second: Float64Array): number {
    const { sums } = this;
    this.runOnVectors('dot', [first, second, sums]);
    let total = 0;
    for (let block = 0; block < sums.length; block++) total += sums[block];
    return total;
  }
}

/** For each axis in memory, the axis of the grid that it is. */
export function axisOrder({ counts, dimensions }: Grid): Triple {
  const sorted = range(dimensions).toSorted((first, second) => counts[first] - counts[second]);
  return byAxis((axis) => sorted.at(axis) ?? axis);
}
