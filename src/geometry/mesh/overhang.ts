// What on a mesh would not print along +Z: faces, edges and points.

import { range } from '../../base/arrays';
import { angleOf, length2, length3 } from '../../base/math';
import { createTable, type Table } from '../../base/table';
import { byAxis } from '../box';
import { createPoints, linesFrom, type Curves, type Points } from '../curves';
import { findTwins, nextCorner, triangleOf } from './edges';
import { Mark, meshBox, triangleCount, triangleNormal, vertexAt, type Mesh } from './mesh';
import { findTips } from './tips';

/** In degrees: past the limit by less is rounding, and short of it by less is doubtful. */
const SLACK = 1;
const DOUBT = 5;
const BIN = 5;
/** In mm above the lowest point: what the bed holds. */
const ON_BED = 0.01;

export interface Overhangs {
  readonly view: Mesh;
  readonly area: number;
  readonly edges: Curves;
  readonly tips: Points;
  readonly histogram: Table;
}

/** Keels: edges that are lower than both their faces, and lean too far although those faces do not. */
function leaningEdges(mesh: Mesh, marks: Uint8Array, limit: number, floor: number): Curves {
  const { positions, triangles } = mesh;
  const ends: number[] = [];
  findTwins(mesh).forEach((twin, corner) => {
    const sides = [corner, twin];
    if (twin < corner || sides.some((side) => marks[triangleOf(side)] === Mark.bad)) return;
    const [from, to] = sides.map((side) => vertexAt(positions, triangles[side]));
    const [x, y, z] = byAxis((axis) => to[axis] - from[axis]);
    if (angleOf(Math.abs(z), length2(x, y)) <= limit || Math.max(from[2], to[2]) < floor) return;

    const isKeel = sides.every((side) => {
      const apex = vertexAt(positions, triangles[nextCorner(nextCorner(side))]);
      const along = ((apex[0] - from[0]) * x + (apex[1] - from[1]) * y) / (x * x + y * y);
      return triangleNormal(mesh, triangleOf(side))[2] < 0 && apex[2] > from[2] + along * z;
    });
    if (isKeel) ends.push(...from, ...to);
  });
  return linesFrom(Float64Array.from(ends));
}

/** `limit` is in degrees from vertical. */
export function findOverhangs(mesh: Mesh, limit: number): Overhangs {
  const { positions, triangles } = mesh;
  const floor = meshBox(mesh).min[2] + ON_BED;
  const isUp = (vertex: number) => positions[3 * vertex + 2] > floor;
  const marks = new Uint8Array(triangleCount(mesh));
  const areas = new Float64Array(180 / BIN);
  let area = 0;

  for (let triangle = 0; triangle < marks.length; triangle++) {
    if (!triangles.subarray(3 * triangle, 3 * triangle + 3).some(isUp)) continue;
    const [x, y, z] = triangleNormal(mesh, triangle);
    const lean = angleOf(length2(x, y), -z);
    const size = length3(x, y, z) / 2;
    areas[Math.min(Math.floor((lean + 90) / BIN), areas.length - 1)] += size;
    if (lean > limit - DOUBT) marks[triangle] = lean > limit + SLACK ? Mark.bad : Mark.doubtful;
    if (lean > limit + SLACK) area += size;
  }

  const middles = Float64Array.from(range(areas.length), (bin) => (bin + 0.5) * BIN - 90);
  return {
    view: { ...mesh, marks },
    area,
    edges: leaningEdges(mesh, marks, limit + SLACK, floor),
    tips: createPoints(
      findTips(mesh)
        .filter(isUp)
        .flatMap((vertex) => vertexAt(positions, vertex)),
    ),
    histogram: createTable([
      { name: 'overhang', unit: '°', values: middles },
      { name: 'area', unit: 'mm²', values: areas },
    ]),
  };
}
