// The skin of some cells of a grid.

import * as three from 'three';
import { range } from '../base/arrays';
import { byAxis, type Triple } from '../geometry/box';
import { visitSkin } from '../geometry/field/grid-field';
import { cellCenter, indicesOf, stridesOf, type Grid } from '../geometry/grid/grid';
import { geometryOf } from './geometry';
import { CUT_SIDES, type SectionPlane } from './settings';

/** For each side of a cell, the corners of its two triangles. */
const SIDE_CORNERS = range(6).map((side) => {
  const axis = side >> 1;
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 0],
    [1, 1],
    [0, 1],
  ];
  return square.map((steps) =>
    byAxis((along) => (along === axis ? side & 1 : steps[(along + 2 - axis) % 3])),
  );
});

/** Leaves only the cells that are wholly behind a section, whose faces then close the cut. */
export function behind(
  grid: Grid,
  body: Uint8Array,
  section: SectionPlane | undefined,
): Uint8Array {
  if (!section) return body;
  const { axis, at } = section;
  return body.map((isIn, cell) =>
    isIn && CUT_SIDES[axis] * (at - cellCenter(grid, cell)[axis]) >= 0.499 * grid.cell[axis]
      ? 1
      : 0,
  );
}

function placeOf(grid: Grid, indices: Triple): Triple {
  return byAxis((axis) => grid.origin[axis] + indices[axis] * grid.cell[axis]);
}

/** Each cell as a block of one color, whose corners may have moved. */
export function blockSurface(
  grid: Grid,
  body: Uint8Array,
  colorOf: (cell: number) => three.Color,
  moveOf?: (indices: Triple, axis: number) => number,
): three.BufferGeometry {
  const [positions, colors]: number[][] = [[], []];
  visitSkin(grid, body, 6, (cell, side) => {
    const indices = indicesOf(grid.counts, cell);
    const { r, g, b } = colorOf(cell);
    for (const corner of SIDE_CORNERS[side]) {
      const node = byAxis((axis) => indices[axis] + corner[axis]);
      positions.push(
        ...placeOf(grid, node).map((coordinate, axis) => coordinate + (moveOf?.(node, axis) ?? 0)),
      );
      colors.push(r, g, b);
    }
  });
  return geometryOf(positions).setAttribute('color', new three.Float32BufferAttribute(colors, 3));
}

/** A surface net: the same faces, with each corner at the mean of the places nearby where the density crosses a level. */
export function smoothSurface(
  grid: Grid,
  body: Uint8Array,
  density: Float64Array,
  level: number,
): three.BufferGeometry {
  const cellStrides = stridesOf(grid.counts);
  const nodeStrides = stridesOf(byAxis((axis) => grid.counts[axis] + 1));
  const vertices = new Map<number, number>();
  const [totals, weights, triangles]: number[][] = [[], [], []];
  visitSkin(grid, body, 6, (cell, side) => {
    const indices = indicesOf(grid.counts, cell);
    const axis = side >> 1;
    const way = side & 1 ? 1 : -1;
    const isAtEdge = indices[axis] + way < 0 || indices[axis] + way >= grid.counts[axis];
    const beyond = isAtEdge ? level : density[cell + way * cellStrides[axis]];
    const share = beyond >= level ? 0.5 : (density[cell] - level) / (density[cell] - beyond);
    const crossing = placeOf(
      grid,
      byAxis((along) => indices[along] + 0.5 + (along === axis ? way * share : 0)),
    );

    SIDE_CORNERS[side].forEach((corner, index) => {
      const node = range(3).reduce(
        (total, along) => total + (indices[along] + corner[along]) * nodeStrides[along],
        0,
      );
      if (!vertices.has(node)) vertices.set(node, totals.push(0, 0, 0) / 3 - 1);
      const vertex = vertices.get(node) ?? 0;
      triangles.push(vertex);
      // The second triangle begins with two corners of the first.
      if (index === 3 || index === 4) return;
      crossing.forEach((coordinate, along) => (totals[3 * vertex + along] += coordinate));
      weights[vertex] = (weights[vertex] ?? 0) + 1;
    });
  });
  return geometryOf(totals.map((total, at) => total / weights[Math.floor(at / 3)])).setIndex(
    triangles,
  );
}
