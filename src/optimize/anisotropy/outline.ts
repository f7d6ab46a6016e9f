// The outline that a study begins with, and the rim of the domain that it cannot pass.

import { InputError } from '../../base/errors';
import { clamp, length2, modulo } from '../../base/math';
import { boxCenter, boxSize } from '../../geometry/box';
import { samplerOf } from '../../geometry/field/field';
import { cornersOf, gridBox, nodeCounts, nodePlace, type Grid } from '../../geometry/grid/grid';
import { NodalPlane } from '../../geometry/grid/nodal-plane';
import { LineSearch } from '../../geometry/plane/line-search';
import { freeFaces, loadedNodes, type Problem } from '../../mechanics/problem';
import { piecesOf } from '../../mechanics/restraint';
import type { OutlineSpec } from './specs';

/** In cells: how far around a load there is always material. An outline that left it could not come back. */
const LOAD_PAD = 2;

export function cellSide({ cell }: Grid): number {
  return Math.max(cell[0], cell[1]);
}

/** No distance in a plate is greater. */
export function diagonalOf(grid: Grid): number {
  const [width, depth] = boxSize(gridBox(grid));
  return length2(width, depth);
}

/** The edges of the domain. Where it is held, the part goes on, so that is no edge. */
export function rimOf(problem: Problem): LineSearch {
  return new LineSearch(
    freeFaces(problem).map(({ nodes }) =>
      Float64Array.from(nodes.flatMap((node) => nodePlace(problem.grid, node).slice(0, 2))),
    ),
  );
}

/** By node, the most that the level set may be: it is negative around loads, in zones and in the skin. */
export function ceilingsOf(problem: Problem, { skin }: OutlineSpec): Float64Array {
  const { grid, kept } = problem;
  const rim = rimOf(problem);
  const { firstNodes, steps } = cornersOf(grid);
  const around = (nodes: readonly number[]) =>
    new LineSearch(
      nodes.map((node) => nodePlace(grid, node)).map(([x, y]) => Float64Array.of(x, y, x, y)),
    );
  const loads = around(loadedNodes(problem));
  const zones = around(
    [...kept.cells].flatMap((cell, index) =>
      kept.densities[index] >= 0.5 ? [...steps].map((step) => firstNodes[cell] + step) : [],
    ),
  );
  const [side, most] = [cellSide(grid), diagonalOf(grid)];
  return new NodalPlane(grid).tabulate((x, y) =>
    Math.min(
      loads.distance(x, y) - LOAD_PAD * side,
      zones.distance(x, y) - side,
      skin > 0 ? rim.distance(x, y) - skin : most,
      most,
    ),
  );
}

/** Holes in staggered rows, since advection opens no new ones. */
export function startOutline(spec: OutlineSpec, problem: Problem): Float64Array {
  const [{ grid }, { spacing, holes, start }] = [problem, spec];
  if (holes > 0 && holes * spacing < 2 * cellSide(grid))
    throw new InputError(
      'The holes to begin with are under two cells wide. Raise Spacing, or use smaller cells.',
    );
  const plane = new NodalPlane(grid);
  const ceilings = ceilingsOf(problem, spec);
  const most = diagonalOf(grid);
  const given = start && samplerOf(start);
  const [middleX, middleY, z] = boxCenter(gridBox(grid));
  const toHole = (x: number, y: number, shift: number) =>
    length2(
      modulo(x - middleX + shift, spacing) - spacing / 2,
      modulo(y - middleY + shift, spacing) - spacing / 2,
    );
  return plane.tabulate((x, y, node) => {
    const inHole =
      holes > 0
        ? (holes * spacing) / 2 - Math.min(toHole(x, y, 0), toHole(x, y, spacing / 2))
        : -most;
    return clamp(Math.max(inHole, given ? given(x, y, z) || 0 : -most), -most, ceilings[node]);
  });
}

/** An island with fewer nodes could not be made, and yet its soft edge would carry load. */
const LEAST_ISLAND = 12;

/** With none, it gives the same array. */
export function withoutSpecks(grid: Grid, levels: Float64Array): Float64Array {
  // A thin bar that runs aslant has nodes that touch only at their corners, so those just outside count too.
  const islands = piecesOf(
    { ...grid, counts: nodeCounts(grid) },
    Uint8Array.from(levels, (level) => Number(level < cellSide(grid) / 2)),
  );
  const specks = new Set(islands.filter(({ length }) => length < LEAST_ISLAND).flat());
  return specks.size > 0
    ? levels.map((level, node) => (specks.has(node) ? cellSide(grid) : level))
    : levels;
}
