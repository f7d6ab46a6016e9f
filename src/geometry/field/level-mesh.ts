// The surface of the solid where a field is negative, a slab at a time.

import { range } from '../../base/arrays';
import { areaNormal, createMesh, type Mesh } from '../mesh/mesh';
import { crossingShare, type SampledField } from './level-set';
import { samplePlane } from './sample-plane';

/** Six tetrahedra fill a cube, each a way along its edges from corner 0 to corner 7. Neighbors agree. */
const TETRAHEDRA = [
  [1, 3],
  [1, 5],
  [2, 3],
  [2, 6],
  [4, 5],
  [4, 6],
].map((way) => [0, ...way, 7]);

class SlabMesher {
  readonly positions: number[] = [];
  readonly triangles: number[] = [];
  private readonly known = new Map<number, number>();
  private readonly planes: Float64Array[];

  constructor(
    private readonly sampled: SampledField,
    private readonly level: number,
  ) {
    this.planes = [level, level + 1].map((plane) =>
      samplePlane(sampled.field, sampled, sampled.origin[2] + plane * sampled.step),
    );
  }

  addCube(at: number): void {
    let inside = 0;
    for (let corner = 0; corner < 8; corner++)
      inside |= Number(this.valueAt(at, corner) < 0) << corner;
    if (inside === 0 || inside === 255) return;

    for (const corners of TETRAHEDRA) {
      const ins = corners.filter((corner) => (inside >> corner) & 1);
      const outs = corners.filter((corner) => !ins.includes(corner));
      const cuts = ins.flatMap((from) => outs.map((to) => this.vertexOn(at, from, to)));
      if (cuts.length > 0) this.addFace(cuts.slice(0, 3), ins[0], outs[0]);
      if (cuts.length > 3) this.addFace(cuts.slice(1), ins[1], outs[1]);
    }
  }

  /** Winds a face to look from a corner that is inside toward one that is outside. */
  private addFace([a, b, c]: number[], from: number, to: number): void {
    const normal = areaNormal(this.positions, a, b, c);
    const outward = normal.reduce(
      (dot, part, axis) => dot + part * (((to >> axis) & 1) - ((from >> axis) & 1)),
      0,
    );
    this.triangles.push(a, ...(outward > 0 ? [b, c] : [c, b]));
  }

  private pointOf(at: number, corner: number): number {
    return at + (corner & 1) + (corner & 2 ? this.sampled.counts[0] : 0);
  }

  private valueAt(at: number, corner: number): number {
    return this.planes[corner >> 2][this.pointOf(at, corner)];
  }

  /** Always worked out from the lower corner, so that two slabs get the very same point. */
  private vertexOn(at: number, first: number, second: number): number {
    const [low, high] = [Math.min(first, second), Math.max(first, second)];
    const point = this.pointOf(at, low);
    const key = 16 * point + 8 * (low >> 2) + (high - low);
    const found = this.known.get(key);
    if (found !== undefined) return found;

    const { origin, counts, step } = this.sampled;
    const share = crossingShare(this.valueAt(at, low), this.valueAt(at, high));
    const start = [point % counts[0], Math.floor(point / counts[0]), this.level + (low >> 2)];
    this.positions.push(
      ...range(3).map(
        (axis) => origin[axis] + step * (start[axis] + share * (((high - low) >> axis) & 1)),
      ),
    );
    this.known.set(key, this.known.size);
    return this.known.size - 1;
  }
}

/** The surface between two planes of the lattice, by marching tetrahedra. Welded, the slabs are closed. */
export function meshSlab(level: number, sampled: SampledField): Mesh {
  const [columns, rows] = sampled.counts;
  const mesher = new SlabMesher(sampled, level);
  for (let at = 0; at < columns * (rows - 1); at++)
    if (at % columns < columns - 1) mesher.addCube(at);
  return createMesh(Float64Array.from(mesher.positions), Uint32Array.from(mesher.triangles));
}
