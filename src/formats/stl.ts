import { range } from '../base/arrays';
import { length3 } from '../base/math';
import { formatCount, formatNumber } from '../base/wording';
import {
  createMesh,
  triangleCount,
  triangleNormal,
  vertexAt,
  type Mesh,
} from '../geometry/mesh/mesh';
import { viewOf } from './file';
import { checkTriangleCount, MeshBuilder, type MeshFile } from './mesh-file';
import { cutShort, encodeText, Words } from './text';

const COUNT_OFFSET = 80;
const HEADER_BYTES = 84;
const NORMAL_BYTES = 12;
const TRIANGLE_BYTES = 50;

function promisedCount(bytes: Uint8Array): number {
  return viewOf(bytes).getUint32(COUNT_OFFSET, true);
}

/** The length is the only sure sign: many binary files start with `solid`, as text ones do. */
export function isWholeBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  return bytes.length === HEADER_BYTES + TRIANGLE_BYTES * promisedCount(bytes);
}

/** Whether the first records hold numbers that could be coordinates, as other data rarely does. */
export function resemblesBinaryStl(bytes: Uint8Array): boolean {
  const records = Math.min(16, Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES));
  if (records < 1 || promisedCount(bytes) > 1 << 28) return false;
  return readCorners(bytes, records).every((coordinate) => Math.abs(coordinate) < 1e9);
}

function readCorners(bytes: Uint8Array, count: number): Float64Array {
  const view = viewOf(bytes);
  const positions = new Float64Array(9 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * triangle + NORMAL_BYTES;
    for (let index = 0; index < 9; index++) {
      positions[9 * triangle + index] = view.getFloat32(start + 4 * index, true);
    }
  }
  return positions;
}

export function readBinaryStl(bytes: Uint8Array): MeshFile {
  const held = Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES);
  // Programs that stream their output leave the count at zero.
  const count = promisedCount(bytes) || held;
  if (count > held) {
    throw cutShort(`it promises ${formatCount(count, 'triangle')} and holds ${formatNumber(held)}`);
  }
  checkTriangleCount(count);

  const triangles = new Uint32Array(3 * count);
  for (let corner = 0; corner < triangles.length; corner++) triangles[corner] = corner;
  const extra = `Ignored data for ${formatCount(held - count, 'more triangle')} after the file's end.`;
  return {
    mesh: createMesh(readCorners(bytes, count), triangles),
    warnings: held > count ? [extra] : [],
  };
}

function expectKeyword(words: Words, keyword: string): void {
  const word = words.next();
  if (word.toLowerCase() !== keyword) words.expected(`"${keyword}"`, word);
}

function readFacet(words: Words, builder: MeshBuilder): void {
  // The normal is skipped unread: it follows from the corners, and is often missing or "nan".
  let word = words.next();
  for (let skipped = 0; skipped < 4 && word.toLowerCase() !== 'outer'; skipped++) {
    word = words.next();
  }
  if (word.toLowerCase() !== 'outer') words.expected('"outer loop"', word);
  expectKeyword(words, 'loop');

  const corners: number[] = [];
  for (word = words.next(); word.toLowerCase() === 'vertex'; word = words.next()) {
    corners.push(builder.vertexCount);
    for (let axis = 0; axis < 3; axis++) builder.positions.push(words.nextNumber());
  }
  if (corners.length < 3) words.expected('"vertex"', word);
  if (word.toLowerCase() !== 'endloop') words.expected('"endloop"', word);
  expectKeyword(words, 'endfacet');
  builder.addFace(corners);
}

export function readTextStl(text: string): MeshFile {
  const words = new Words(text);
  const builder = new MeshBuilder();
  let ended = false;

  for (let word = words.next(); word !== ''; word = words.next()) {
    const keyword = word.toLowerCase();
    ended = keyword === 'endsolid' || keyword === 'end';
    if (keyword === 'facet') readFacet(words, builder);
    else if (ended || keyword === 'solid' || keyword === 'color') words.skipLine();
    else words.expected('"facet"', word);
  }
  return { mesh: builder.finish(), suspectEnd: ended ? undefined : 'it has no "endsolid" line' };
}

export function writeTextStl(mesh: Mesh): string {
  const facets = range(triangleCount(mesh)).map((triangle) => {
    const normal = triangleNormal(mesh, triangle);
    const unit = normal.map((part) => Number((part / (length3(...normal) || 1)).toFixed(4)));
    const corners = [0, 1, 2].map((corner) =>
      vertexAt(mesh.positions, mesh.triangles[3 * triangle + corner]),
    );
    const vertices = corners.map((point) => `vertex ${point.join(' ')}\n`).join('');
    return `facet normal ${unit.join(' ')}\nouter loop\n${vertices}endloop\nendfacet\n`;
  });
  return `solid mesh\n${facets.join('')}endsolid mesh\n`;
}

export function writeStl(mesh: Mesh): Uint8Array {
  const count = triangleCount(mesh);
  const bytes = new Uint8Array(HEADER_BYTES + TRIANGLE_BYTES * count);
  const view = viewOf(bytes);
  bytes.set(encodeText('Binary STL from Dauber, in millimeters'.padEnd(COUNT_OFFSET)));
  view.setUint32(COUNT_OFFSET, count, true);

  for (let triangle = 0; triangle < count; triangle++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * triangle;
    const normal = triangleNormal(mesh, triangle);
    const length = length3(...normal) || 1;
    for (let axis = 0; axis < 3; axis++) {
      view.setFloat32(start + 4 * axis, normal[axis] / length, true);
      for (let corner = 0; corner < 3; corner++) {
        const coordinate = mesh.positions[3 * mesh.triangles[3 * triangle + corner] + axis];
        view.setFloat32(start + NORMAL_BYTES + 12 * corner + 4 * axis, coordinate, true);
      }
    }
  }
  return bytes;
}
