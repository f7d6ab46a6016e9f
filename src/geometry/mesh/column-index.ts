import { bucketItems, sortIntoBuckets, type Buckets } from '../../base/buckets';
import { clamp } from '../../base/math';
import { boxSize, type Box } from '../box';
import { meshBox, triangleCount, type Mesh } from './mesh';

const MOST_CELLS_ACROSS = 256;

/** Finds where vertical lines cross a mesh. */
export class ColumnIndex {
  private readonly box: Box;
  private readonly across: number;
  private readonly cellsPerUnit: number[];
  private readonly cells: Buckets;

  constructor(private readonly mesh: Mesh) {
    this.box = meshBox(mesh);
    this.across = clamp(Math.ceil(Math.sqrt(triangleCount(mesh) / 8)), 1, MOST_CELLS_ACROSS);
    this.cellsPerUnit = boxSize(this.box).map((size) => (size > 0 ? this.across / size : 0));
    this.cells = sortIntoBuckets(this.across * this.across, (put) => {
      for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
        const [left, right] = this.cellSpan(triangle, 0);
        const [front, back] = this.cellSpan(triangle, 1);
        for (let row = front; row <= back; row++) {
          for (let column = left; column <= right; column++) {
            put(row * this.across + column, triangle);
          }
        }
      }
    });
  }

  /**
   * Reports each face on the vertical line through x, y: its height there, and 1 if it looks up or
   * -1 if down. A line through an edge or a vertex meets exactly one of the faces around it.
   */
  cross(x: number, y: number, visit: (triangle: number, z: number, facing: number) => void): void {
    const { positions, triangles } = this.mesh;
    const cell = this.cellAt(y, 1) * this.across + this.cellAt(x, 0);
    for (const triangle of bucketItems(this.cells, cell)) {
      const a = 3 * triangles[3 * triangle];
      const b = 3 * triangles[3 * triangle + 1];
      const c = 3 * triangles[3 * triangle + 2];
      const weightA = sideOfEdge(positions, b, c, x, y);
      const weightB = sideOfEdge(positions, c, a, x, y);
      const weightC = sideOfEdge(positions, a, b, x, y);
      const facing = Math.sign(weightA);
      if (facing === 0 || Math.sign(weightB) !== facing || Math.sign(weightC) !== facing) continue;

      const weighted =
        weightA * positions[a + 2] + weightB * positions[b + 2] + weightC * positions[c + 2];
      visit(triangle, weighted / (weightA + weightB + weightC), facing);
    }
  }

  private cellAt(coordinate: number, axis: number): number {
    const cell = Math.floor((coordinate - this.box.min[axis]) * this.cellsPerUnit[axis]);
    return clamp(cell, 0, this.across - 1);
  }

  private cellSpan(triangle: number, axis: number): [number, number] {
    const { positions, triangles } = this.mesh;
    const a = positions[3 * triangles[3 * triangle] + axis];
    const b = positions[3 * triangles[3 * triangle + 1] + axis];
    const c = positions[3 * triangles[3 * triangle + 2] + axis];
    return [this.cellAt(Math.min(a, b, c), axis), this.cellAt(Math.max(a, b, c), axis)];
  }
}

/** Positive when x, y is left of the edge. On its line, the point counts as nudged toward +X, +Y. */
function sideOfEdge(positions: Float64Array, from: number, to: number, x: number, y: number) {
  const fromX = positions[from] - x;
  const fromY = positions[from + 1] - y;
  const toX = positions[to] - x;
  const toY = positions[to + 1] - y;
  return fromX * toY - fromY * toX || Math.sign(fromY - toY || toX - fromX) * Number.MIN_VALUE;
}
