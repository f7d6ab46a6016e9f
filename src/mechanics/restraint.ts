// Whether each piece of a body is held well enough to have one solution.

import { range } from '../base/arrays';
import { DisjointSets } from '../base/disjoint-sets';
import { diagonalize } from '../base/eigen';
import { boxCenter, boxDiagonal, byAxis } from '../geometry/box';
import {
  cornersOf,
  gridBox,
  neighborFinder,
  nodeCount,
  nodePlace,
  type Grid,
} from '../geometry/grid/grid';
import type { NodalValues } from './loading';

export interface LoosePiece {
  readonly cells: readonly number[];
  /** What it can do, as in "turn about X"; nothing if it is not held at all. */
  readonly freedom?: string;
}

const MOTIONS = [
  'slide along X',
  'slide along Y',
  'slide along Z',
  'turn about X',
  'turn about Y',
  'turn about Z',
];
const MOTIONS_IN_PLANE = [0, 1, 5];
/** Of how firmly the best-held motion is held. */
const LEAST_GRIP = 1e-13;

/** Cells that share only an edge or a corner hinge there, so they are not of one piece. */
export function piecesOf(grid: Grid, body: Uint8Array): number[][] {
  const [sets, neighborOf] = [new DisjointSets(body.length), neighborFinder(grid)];
  for (let cell = 0; cell < body.length; cell++) {
    for (let side = 0; side < 6 && body[cell]; side += 2) {
      const other = neighborOf(cell, side);
      if (other >= 0 && body[other]) sets.join(cell, other);
    }
  }
  const pieces = new Map<number, number[]>();
  for (let cell = 0; cell < body.length; cell++)
    if (body[cell] && !pieces.get(sets.find(cell))?.push(cell)) pieces.set(sets.find(cell), [cell]);
  return [...pieces.values()];
}

/** A rigid motion that moves none of some unknowns, if there is one. */
function freeMotion(grid: Grid, unknowns: readonly number[]): string | undefined {
  const motions = grid.dimensions === 2 ? MOTIONS_IN_PLANE : range(6);
  const size = motions.length;
  const center = boxCenter(gridBox(grid));
  const scale = boxDiagonal(gridBox(grid));
  const grip = new Float64Array(size * size);
  for (const unknown of unknowns) {
    const along = unknown % grid.dimensions;
    const place = nodePlace(grid, Math.floor(unknown / grid.dimensions));
    const arm = byAxis((axis) => (place[axis] - center[axis]) / scale);
    const turn = (axis: number) =>
      axis === along ? 0 : (along === (axis + 1) % 3 ? -1 : 1) * arm[3 - axis - along];
    const moves = motions.map((motion) =>
      motion < 3 ? Number(motion === along) : turn(motion - 3),
    );
    for (let at = 0; at < grip.length; at++)
      grip[at] += moves[Math.floor(at / size)] * moves[at % size];
  }

  const slide = range(grid.dimensions).find((axis) => grip[axis * (size + 1)] === 0);
  const vectors = new Float64Array(size * size);
  if (slide !== undefined) return MOTIONS[slide];
  diagonalize(grip, size, vectors);
  const firmness = range(size).map((row) => grip[row * (size + 1)]);
  const weakest = firmness.indexOf(Math.min(...firmness));
  if (firmness[weakest] > LEAST_GRIP * Math.max(...firmness)) return undefined;
  const turns = range(size).map((column) =>
    motions[column] < 3 ? 0 : Math.abs(vectors[weakest * size + column]),
  );
  return MOTIONS[motions[turns.indexOf(Math.max(...turns))]];
}

export function findLoosePieces(
  grid: Grid,
  pieces: readonly (readonly number[])[],
  held: NodalValues,
  fields: number,
): LoosePiece[] {
  const { firstNodes, steps } = cornersOf(grid);
  const heldFields = new Uint8Array(nodeCount(grid));
  for (const unknown of held.unknowns)
    heldFields[Math.floor(unknown / fields)] |= 1 << (unknown % fields);

  return pieces.flatMap((cells) => {
    const nodes = new Set<number>();
    for (const cell of cells)
      for (let corner = 0; corner < steps.length; corner++)
        if (heldFields[firstNodes[cell] + steps[corner]])
          nodes.add(firstNodes[cell] + steps[corner]);
    if (nodes.size === 0) return { cells };
    const unknowns = [...nodes].flatMap((node) =>
      range(fields).flatMap((field) =>
        heldFields[node] & (1 << field) ? node * fields + field : [],
      ),
    );
    const freedom = fields > 1 ? freeMotion(grid, unknowns) : undefined;
    return freedom ? { cells, freedom } : [];
  });
}
