import { clamp } from '../../base/math';
import { LEAF_SIZE, type NearestTree } from './nearest-tree';

/** Searches a tree. Queries that follow each other closely are the fastest. */
export class NearestSearch {
  private x = 0;
  private y = 0;
  private z = 0;
  private best = 0;
  private bestSquared = Infinity;

  constructor(private readonly tree: NearestTree) {}

  /** The number of the triangle that the last query found. */
  get found(): number {
    return this.tree.numbers[this.best];
  }

  /** The distance from a point to the nearest triangle. The tree must not be empty. */
  distance(x: number, y: number, z: number): number {
    this.x = x;
    this.y = y;
    this.z = z;
    // The last answer bounds this one, which rules out most of the tree at once.
    this.bestSquared = this.squaredToTriangle(9 * this.best);
    this.search(0, 0, this.tree.numbers.length);
    return Math.sqrt(this.bestSquared);
  }

  private search(node: number, start: number, end: number): void {
    if (end - start <= LEAF_SIZE) {
      for (let triangle = start; triangle < end; triangle++) {
        const squared = this.squaredToTriangle(9 * triangle);
        if (squared >= this.bestSquared) continue;
        this.bestSquared = squared;
        this.best = triangle;
      }
      return;
    }

    const middle = start + ((end - start) >> 1);
    const toLeft = this.squaredToBox(12 * node + 6);
    const toRight = this.squaredToBox(12 * node + 12);
    if (toLeft <= toRight && toLeft < this.bestSquared) this.search(2 * node + 1, start, middle);
    if (toRight < this.bestSquared) this.search(2 * node + 2, middle, end);
    if (toLeft > toRight && toLeft < this.bestSquared) this.search(2 * node + 1, start, middle);
  }

  private squaredToBox(at: number): number {
    const { boxes } = this.tree;
    const x = Math.max(boxes[at] - this.x, 0, this.x - boxes[at + 3]);
    const y = Math.max(boxes[at + 1] - this.y, 0, this.y - boxes[at + 4]);
    const z = Math.max(boxes[at + 2] - this.z, 0, this.z - boxes[at + 5]);
    return x * x + y * y + z * z;
  }

  private squaredToLine(from: number, to: number): number {
    const { corners } = this.tree;
    const alongX = corners[to] - corners[from];
    const alongY = corners[to + 1] - corners[from + 1];
    const alongZ = corners[to + 2] - corners[from + 2];
    let x = this.x - corners[from];
    let y = this.y - corners[from + 1];
    let z = this.z - corners[from + 2];
    const squaredLength = alongX * alongX + alongY * alongY + alongZ * alongZ;
    const share = clamp((x * alongX + y * alongY + z * alongZ) / (squaredLength || 1), 0, 1);
    x -= share * alongX;
    y -= share * alongY;
    z -= share * alongZ;
    return x * x + y * y + z * z;
  }

  /** To the plane if the point is over the triangle, and else to the edges that it is beyond. */
  private squaredToTriangle(a: number): number {
    const { corners } = this.tree;
    const bx = corners[a + 3] - corners[a];
    const by = corners[a + 4] - corners[a + 1];
    const bz = corners[a + 5] - corners[a + 2];
    const cx = corners[a + 6] - corners[a];
    const cy = corners[a + 7] - corners[a + 1];
    const cz = corners[a + 8] - corners[a + 2];
    const x = this.x - corners[a];
    const y = this.y - corners[a + 1];
    const z = this.z - corners[a + 2];

    const bb = bx * bx + by * by + bz * bz;
    const bc = bx * cx + by * cy + bz * cz;
    const cc = cx * cx + cy * cy + cz * cz;
    const towardB = x * bx + y * by + z * bz;
    const towardC = x * cx + y * cy + z * cz;
    const whole = bb * cc - bc * bc;
    const shareB = cc * towardB - bc * towardC;
    const shareC = bb * towardC - bc * towardB;

    const isFlat = whole <= 1e-12 * bb * cc;
    let least = Infinity;
    if (isFlat || shareC < 0) least = this.squaredToLine(a, a + 3);
    if (isFlat || shareB < 0) least = Math.min(least, this.squaredToLine(a, a + 6));
    if (isFlat || shareB + shareC > whole)
      least = Math.min(least, this.squaredToLine(a + 3, a + 6));
    if (least < Infinity) return least;

    const height = x * (by * cz - bz * cy) + y * (bz * cx - bx * cz) + z * (bx * cy - by * cx);
    return (height * height) / whole;
  }
}
