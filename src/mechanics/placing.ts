// Which nodes, faces and cells a place stands for.

import { range } from '../base/arrays';
import { length3 } from '../base/math';
import { byAxis, type Box, type Triple } from '../geometry/box';
import { meshDistanceField, samplerOf } from '../geometry/field/field';
import { visitSkin } from '../geometry/field/grid-field';
import {
  cellCenter,
  cellVolume,
  cornersOf,
  nodeCount,
  nodeCounts,
  nodePlace,
  stridesOf,
  type Grid,
} from '../geometry/grid/grid';
import { meshBox } from '../geometry/mesh/mesh';
import type { Place } from './conditions';

/** A piece of the skin. In a flat grid it is the edge of a cell, as high as that is thick. */
export interface Face {
  readonly nodes: readonly number[];
  readonly side: number;
  readonly area: number;
}

/** In cells: rounding, and how far from the body a place may be and still mean its nearest node. */
const SLACK = 1e-6;
const FARTHEST_SNAP = 1.5;

function boxOf({ at, size, within }: Place): Box {
  return within
    ? meshBox(within)
    : {
        min: byAxis((axis) => at[axis] - size[axis] / 2),
        max: byAxis((axis) => at[axis] + size[axis] / 2),
      };
}

/** The entries of a lattice that are in a box. Entry 0 is `shift` cells from the grid's origin. */
function entriesIn(grid: Grid, counts: Triple, shift: number, { min, max }: Box): number[] {
  const strides = stridesOf(counts);
  const [columns, rows, planes] = range(3).map((axis) => {
    if (axis >= grid.dimensions) return [0];
    const [low, high] = [min, max].map(
      (corner) => (corner[axis] - grid.origin[axis]) / grid.cell[axis] - shift,
    );
    const first = Math.max(Math.ceil(low - SLACK), 0);
    const last = Math.min(Math.floor(high + SLACK), counts[axis] - 1);
    return range(last - first + 1).map((step) => (first + step) * strides[axis]);
  });
  return planes.flatMap((plane) =>
    rows.flatMap((row) => columns.map((column) => column + row + plane)),
  );
}

/** From the place to a point; at most 0 inside. */
export function distanceFrom({ dimensions }: Grid, place: Place): (point: Triple) => number {
  const { min, max } = boxOf(place);
  const sample = place.within && samplerOf(meshDistanceField(place.within));
  if (sample) return (point) => sample(...point);
  return (point) =>
    length3(
      ...byAxis((axis) =>
        axis < dimensions ? Math.max(min[axis] - point[axis], point[axis] - max[axis], 0) : 0,
      ),
    );
}

function grownBox({ min, max }: Box, reach: number): Box {
  return { min: byAxis((axis) => min[axis] - reach), max: byAxis((axis) => max[axis] + reach) };
}

/** Those whose centers are in the place, or within `reach` of it. */
export function cellsAt(grid: Grid, place: Place, reach = 0): number[] {
  const [distance, most] = [distanceFrom(grid, place), reach + 2 * SLACK * Math.max(...grid.cell)];
  return entriesIn(grid, grid.counts, 0.5, grownBox(boxOf(place), reach)).filter(
    (cell) => distance(cellCenter(grid, cell)) <= most,
  );
}

export class Placer {
  readonly corners: ReturnType<typeof cornersOf>;
  private readonly isOnBody: Uint8Array;

  constructor(
    readonly grid: Grid,
    readonly body: Uint8Array,
  ) {
    const { firstNodes, steps } = (this.corners = cornersOf(grid));
    this.isOnBody = new Uint8Array(nodeCount(grid));
    for (let cell = 0; cell < body.length; cell++)
      if (body[cell])
        for (let corner = 0; corner < steps.length; corner++)
          this.isOnBody[firstNodes[cell] + steps[corner]] = 1;
  }

  /** The body's nodes in a place. A box too thin to hold any reaches out to the nearest, and so takes a point, a line or a face. */
  nodesAt(place: Place): number[] {
    const { grid } = this;
    const distanceTo = distanceFrom(grid, place);
    const inBox = (box: Box) =>
      entriesIn(grid, nodeCounts(grid), 0, box).filter((node) => this.isOnBody[node]);
    const { min, max } = boxOf(place);
    const found = inBox({ min, max }).filter(
      (node) => !place.within || distanceTo(nodePlace(grid, node)) <= SLACK * grid.cell[0],
    );
    if (found.length > 0 || place.within) return found;

    const reach =
      FARTHEST_SNAP * length3(...byAxis((axis) => (axis < grid.dimensions ? grid.cell[axis] : 0)));
    const near = inBox(grownBox({ min, max }, reach)).map((node) => nodePlace(grid, node));
    if (near.length === 0) return [];
    const nearest = near.reduce((best, point) =>
      distanceTo(point) < (1 - SLACK) * distanceTo(best) ? point : best,
    );
    return inBox({
      min: byAxis((axis) => Math.min(min[axis], nearest[axis])),
      max: byAxis((axis) => Math.max(max[axis], nearest[axis])),
    });
  }

  /** The faces of the skin that have all their corners among some nodes. */
  facesAmong(nodes: readonly number[]): Face[] {
    const {
      grid,
      corners: { firstNodes, steps },
    } = this;
    const isAmong = new Uint8Array(this.isOnBody.length);
    for (const node of nodes) isAmong[node] = 1;
    const sideSteps = range(2 * grid.dimensions).map((side) =>
      [...steps].filter((_, corner) => ((corner >> (side >> 1)) & 1) === (side & 1)),
    );

    const faces: Face[] = [];
    visitSkin(grid, this.body, sideSteps.length, (cell, side) => {
      if (sideSteps[side].every((step) => isAmong[firstNodes[cell] + step]))
        faces.push({
          nodes: sideSteps[side].map((step) => firstNodes[cell] + step),
          side,
          area: cellVolume(grid) / grid.cell[side >> 1],
        });
    });
    return faces;
  }
}
