import { GrowingArray } from '../base/arrays';
import { InputError } from '../base/errors';
import { formatNumber } from '../base/wording';
import { createMesh, vertexAt, type Mesh } from '../geometry/mesh/mesh';
import { triangulateFace } from '../geometry/mesh/triangulate';

/** What a reader found in a file, before any repair. */
export interface MeshFile {
  readonly mesh: Mesh;
  readonly warnings?: readonly string[];
  /** Why the end of the file looks cut off. That is held against it only if the mesh is open too. */
  readonly suspectEnd?: string;
}

const MOST_TRIANGLES = 20_000_000;

export function checkTriangleCount(count: number): void {
  if (count <= MOST_TRIANGLES) return;
  throw new InputError(
    `it has over ${formatNumber(MOST_TRIANGLES)} triangles, which is the limit. Simplify it first.`,
  );
}

/** Collects vertices and faces in any order. */
export class MeshBuilder {
  readonly positions = new GrowingArray(Float64Array);
  private readonly triangles = new GrowingArray(Uint32Array);
  private readonly polygons: number[][] = [];
  private highestVertex = -1;

  get vertexCount(): number {
    return this.positions.length / 3;
  }

  addFace(corners: number[]): void {
    for (const corner of corners) {
      if (!Number.isInteger(corner) || corner < 0) throw missingVertex();
      this.highestVertex = Math.max(this.highestVertex, corner);
    }
    if (corners.length === 3) this.triangles.pushThree(corners[0], corners[1], corners[2]);
    else if (corners.length > 3) this.polygons.push(corners);
  }

  finish(): Mesh {
    if (this.highestVertex >= this.vertexCount) throw missingVertex();
    const positions = this.positions.finish();
    for (const corners of this.polygons) this.triangles.append(triangulateFace(positions, corners));
    checkTriangleCount(this.triangles.length / 3);
    return createMesh(positions, this.triangles.finish());
  }
}

function missingVertex(): InputError {
  return new InputError('a face uses a vertex that the file does not have. Export it again.');
}

/** Its coordinates to the nanometer, with no exponent, which not every reader takes. */
export function spellVertex({ positions }: Mesh, vertex: number): string[] {
  return vertexAt(positions, vertex).map((value) => value.toFixed(6).replace(/\.?0+$/, ''));
}
