// A honeycomb is the Voronoi diagram of a triangular lattice. To grade it, the sites of a lattice √3
// times as fine are born at its corners, and grow by their weights until their cells are full size.

import { direction, modulo, square } from '../../base/math';
import { boxCenter, boxDiagonal, type Box } from '../../geometry/box';
import { regionBox } from '../../geometry/plane/region';
import { cornerAfter, powerDiagram } from '../../geometry/power/diagram';
import { layWalls } from '../network/lay';
import type { DensityMap } from './density';
import type { Pattern } from './pattern';

const ROOT_3 = Math.sqrt(3);
/** That of the coarsest graded lattice. It is fixed, so that all layers have the same ones. */
const LEAST_DENSITY = 0.02;

/** Visits a lattice's sites in and around a box. One in three belongs to the next coarser lattice too. */
function visitLattice(
  box: Box,
  spacing: number,
  angle: number,
  visit: (x: number, y: number, isNew: boolean) => void,
): void {
  const { cosine, sine } = direction(angle);
  const [centerX, centerY] = boxCenter(box);
  const rowHeight = (spacing * ROOT_3) / 2;
  const middleRow = Math.round((cosine * centerY - sine * centerX) / rowHeight);
  const reach = Math.ceil(boxDiagonal(box) / 2 / rowHeight) + 3;

  for (let row = middleRow - reach; row <= middleRow + reach; row++) {
    const middle = Math.round((cosine * centerX + sine * centerY) / spacing - row / 2);
    for (let column = middle - reach; column <= middle + reach; column++) {
      const along = spacing * (column + row / 2);
      const x = cosine * along - sine * row * rowHeight;
      const y = sine * along + cosine * row * rowHeight;
      const beyond = Math.max(box.min[0] - x, x - box.max[0], box.min[1] - y, y - box.max[1]);
      if (beyond < 1.5 * spacing) visit(x, y, modulo(column - row, 3) !== 0);
    }
  }
}

function placeSites(box: Box, density: number | DensityMap, width: number, angle: number) {
  const sites: number[] = [];
  const weights: number[] = [];
  const add = (x: number, y: number, weight: number) => {
    sites.push(x, y);
    weights.push(weight);
  };

  const isEven = typeof density === 'number';
  let coarse = isEven ? density : LEAST_DENSITY;
  visitLattice(box, (2 * width) / coarse, angle, (x, y) => add(x, y, 0));
  if (isEven) return { sites, weights };

  for (let level = 1; coarse < density.greatest; level++, coarse *= ROOT_3) {
    const [base, spacing] = [coarse, (2 * width) / (coarse * ROOT_3)];
    visitLattice(box, spacing, angle + 30 * level, (x, y, isNew) => {
      // The length of wall grows in step with the weight.
      const growth = isNew ? Math.min((density.at(x, y) / base - 1) / (ROOT_3 - 1), 1) : 0;
      if (growth > 0) add(x, y, (growth - 1) * square(spacing));
    });
  }
  return { sites, weights };
}

export const layHoneycomb: Pattern = (builder, { area, density, angle, z, bead }) => {
  const box = regionBox(area);
  const { sites, weights } = placeSites(box, density, bead.width, angle);
  const diagram = powerDiagram(new Float64Array(sites), new Float64Array(weights), box);
  const { vertices, starts, ends, corners, neighbors } = diagram;

  const walls: number[] = [];
  for (let site = 0; site < weights.length; site++) {
    for (let corner = starts[site]; corner < ends[site]; corner++) {
      if (neighbors[corner] < site) continue;
      const from = 2 * corners[corner];
      const to = 2 * corners[cornerAfter(diagram, site, corner)];
      walls.push(vertices[from], vertices[from + 1], vertices[to], vertices[to + 1]);
    }
  }
  layWalls(builder, walls, area, z, bead);
};
