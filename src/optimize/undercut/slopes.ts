// The gradient of a density, at the Gauss points of a grid whose nodes are the centers of its cells. Differences
// across a cell would be blind to layers that alternate.

import { range, sum } from '../../base/arrays';
import { clamp, length3 } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { maskGradient } from '../../geometry/grid/build-angles';
import {
  cellCount,
  cellVolume,
  cornersOf,
  indicesOf,
  neighborFinder,
  nodeCount,
  nodeCounts,
  stridesOf,
  type Grid,
} from '../../geometry/grid/grid';
import { conduction } from '../../mechanics/physics';
import { gaussPoints, Probe } from '../../mechanics/probe';

export interface Shaped {
  readonly grid: Grid;
  readonly inside: Uint8Array;
}

/** A cell's area, in a plate. */
export function measureOfCell(grid: Grid): number {
  return cellVolume(grid) / (grid.dimensions === 2 ? grid.cell[2] : 1);
}

export class Slopes {
  /** By point, the area or the volume that it stands for. */
  readonly weights: Float64Array;
  /** By cell of the finer grid, a cell of the design at one of its corners. */
  readonly homes: Int32Array;
  /** By node, the cell whose value it has, or -1 for a void. */
  private readonly sources: Int32Array;
  private readonly probe: Probe;
  private readonly cells: number;

  /** If `isPadded`, the domain lies in a void, and its border counts like any other surface. Else values go on unchanged beyond it. */
  constructor({ grid, inside }: Shaped, isPadded: boolean) {
    const dual: Grid = {
      ...grid,
      counts: byAxis((axis) => grid.counts[axis] + Number(axis < grid.dimensions)),
    };
    const strides = stridesOf(grid.counts);
    const sites = gaussPoints(grid.dimensions);
    const { firstNodes, steps } = cornersOf(dual);
    const [nearest, isWithin] = [new Int32Array(nodeCount(dual)), new Uint8Array(nodeCount(dual))];
    const owners = nearestInside(grid, inside);
    nearest.forEach((_, node) => {
      const indices = indicesOf(nodeCounts(dual), node).map(
        (index, axis) => index - Number(axis < grid.dimensions),
      );
      const cell = sum(
        range(3),
        (axis) => clamp(indices[axis], 0, grid.counts[axis] - 1) * strides[axis],
      );
      isWithin[node] =
        inside[cell] *
        Number(indices.every((index, axis) => index >= 0 && index < grid.counts[axis]));
      nearest[node] = owners[cell];
    });
    this.sources = nearest.map((cell, node) =>
      cell < 0 || (isPadded && !isWithin[node]) ? -1 : cell,
    );
    this.homes = firstNodes.map(
      (node) => nearest[node + (steps.find((step) => isWithin[node + step] > 0) ?? 0)],
    );
    const share = measureOfCell(grid) / sites.length;
    this.weights = new Float64Array(sites.length * cellCount(dual)).map(
      (_, point) =>
        share *
        (isPadded
          ? 1
          : isWithin[
              firstNodes[point % firstNodes.length] + steps[Math.floor(point / firstNodes.length)]
            ]),
    );
    this.probe = new Probe(dual, conduction(grid.dimensions), sites);
    this.cells = inside.length;
  }

  /** All points along X, then along Y, and then along Z. */
  read(density: Float64Array): Float64Array {
    const [values, { sources }] = [new Float64Array(this.sources.length), this];
    for (let node = 0; node < values.length; node++)
      if (sources[node] >= 0) values[node] = density[sources[node]];
    return this.probe.read(values);
  }

  spread(bySlopes: Float64Array): Float64Array {
    const byNodes = this.probe.spread(bySlopes);
    const byCells = new Float64Array(this.cells);
    const { sources } = this;
    for (let node = 0; node < byNodes.length; node++)
      if (sources[node] >= 0) byCells[sources[node]] += byNodes[node];
    return byCells;
  }
}

/** For a cell in or just outside the domain, one that is in it; and else -1. */
function nearestInside(grid: Grid, inside: Uint8Array): Int32Array {
  const neighborOf = neighborFinder(grid);
  let owners = Int32Array.from(inside, (isInside, cell) => (isInside ? cell : -1));
  for (let round = 0; round < grid.dimensions; round++) {
    const known = owners;
    owners = known.map((owner, cell) =>
      owner >= 0
        ? owner
        : (range(2 * grid.dimensions)
            .map((side) => known[neighborOf(cell, side)])
            .find((other) => other >= 0) ?? -1),
    );
  }
  return owners;
}

/** A face of the domain's border: its cell, its area as a vector inward, and the unit normal of the shape that it stands for. */
export interface BorderFace {
  readonly cell: number;
  readonly area: Triple;
  readonly inward: Triple;
}

/** `smooth` is the domain, blurred. The steps of a slanted border would else all count as floors and walls. */
export function borderOf({ grid, inside }: Shaped, smooth: Float64Array): BorderFace[] {
  const neighborOf = neighborFinder(grid);
  return range(inside.length).flatMap((cell) =>
    range(inside[cell] ? 2 * grid.dimensions : 0).flatMap((side) => {
      const [beyond, along] = [neighborOf(cell, side), side >> 1];
      if (beyond >= 0 && inside[beyond]) return [];
      const own = byAxis((axis) => (axis === along ? (side & 1 ? -1 : 1) : 0));
      const slope = beyond < 0 ? own : maskGradient(grid, smooth, cell, 'sobel', true);
      const inward =
        length3(...slope) > 1e-12 ? byAxis((axis) => slope[axis] / length3(...slope)) : own;
      return {
        cell,
        inward,
        area: byAxis((axis) => (own[axis] * measureOfCell(grid)) / grid.cell[along]),
      };
    }),
  );
}
