// A mesh laid out so that it compresses well, with every bit kept. docs/sharing.md has the layout.

import {
  createMesh,
  meshFault,
  triangleCount,
  vertexCount,
  type Mesh,
} from '../geometry/mesh/mesh';
import { weldEqualVertices } from '../geometry/repair/weld';
import { viewOf } from './file';

const HEADER_BYTES = 9;

export function fitsSinglePrecision({ positions }: Mesh): boolean {
  for (let index = 0; index < positions.length; index++) {
    if (Math.fround(positions[index]) !== positions[index]) return false;
  }
  return true;
}

/** Copies words so that all their first bytes come first, then all their second, and so on; or back. */
function transposeBytes(from: Uint8Array, to: Uint8Array, rows: number): void {
  const columns = from.length / rows;
  for (let column = 0, at = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) to[at++] = from[row * columns + column];
  }
}

/** Welds equal corners, which changes no face, and numbers the vertices in the order of their first use. */
export function packMesh(raw: Mesh): Uint8Array {
  const mesh = weldEqualVertices(raw);
  const coordinates = fitsSinglePrecision(mesh)
    ? new Float32Array(mesh.positions)
    : mesh.positions.slice();
  // Neighboring vertices share their leading bits, which this turns into zeros.
  const words = new Uint32Array(coordinates.buffer);
  const stride = words.length / (vertexCount(mesh) || 1);
  for (let word = words.length - 1; word >= stride; word--) words[word] ^= words[word - stride];

  const ages = new Uint32Array(mesh.triangles.length);
  for (let corner = 0, used = 0; corner < ages.length; corner++) {
    ages[corner] = used - mesh.triangles[corner];
    if (ages[corner] === 0) used++;
  }

  const bytes = new Uint8Array(HEADER_BYTES + words.byteLength + ages.byteLength);
  bytes[0] = coordinates.BYTES_PER_ELEMENT;
  viewOf(bytes).setUint32(1, vertexCount(mesh), true);
  viewOf(bytes).setUint32(5, triangleCount(mesh), true);
  transposeBytes(new Uint8Array(words.buffer), bytes.subarray(HEADER_BYTES), vertexCount(mesh));
  transposeBytes(
    new Uint8Array(ages.buffer),
    bytes.subarray(HEADER_BYTES + words.byteLength),
    ages.length,
  );
  return bytes;
}

/** Returns nothing if the bytes are not a packed mesh. */
export function unpackMesh(bytes: Uint8Array): Mesh | undefined {
  if (bytes.length < HEADER_BYTES || ![4, 8].includes(bytes[0])) return undefined;
  const vertexBytes = 3 * bytes[0];
  const facesStart = HEADER_BYTES + vertexBytes * viewOf(bytes).getUint32(1, true);
  const cornerCount = 3 * viewOf(bytes).getUint32(5, true);
  if (bytes.length !== facesStart + 4 * cornerCount) return undefined;

  const words = new Uint32Array((facesStart - HEADER_BYTES) / 4);
  transposeBytes(
    bytes.subarray(HEADER_BYTES, facesStart),
    new Uint8Array(words.buffer),
    vertexBytes,
  );
  for (let word = vertexBytes / 4; word < words.length; word++)
    words[word] ^= words[word - vertexBytes / 4];
  const positions = new Float64Array(
    bytes[0] === 4 ? new Float32Array(words.buffer) : new Float64Array(words.buffer),
  );

  const triangles = new Uint32Array(cornerCount);
  transposeBytes(bytes.subarray(facesStart), new Uint8Array(triangles.buffer), 4);
  for (let corner = 0, used = 0; corner < cornerCount; corner++) {
    triangles[corner] = triangles[corner] === 0 ? used++ : used - triangles[corner];
  }
  const mesh = createMesh(positions, triangles);
  return meshFault(mesh) ? undefined : mesh;
}
