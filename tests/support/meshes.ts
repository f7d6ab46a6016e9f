// Meshes and mesh files for tests. The writers share no code with the product's.

import { strToU8, zipSync } from 'fflate';
import { createFile } from '../../src/formats/file';
import { importMesh } from '../../src/formats/import-mesh';
import type { Triple } from '../../src/geometry/box';
import { findTwins } from '../../src/geometry/mesh/edges';
import { createMesh, type Mesh } from '../../src/geometry/mesh/mesh';
import { boxMesh } from '../../src/geometry/mesh/primitives';
import { transformMesh, translation } from '../../src/geometry/transform';

/** A box from its lowest corner. */
export function block([x, y, z]: Triple, size: Triple): Mesh {
  return transformMesh(boxMesh(size), translation([x + size[0] / 2, y + size[1] / 2, z]));
}

export function cube(side: number, corner: Triple = [0, 0, 0]): Mesh {
  return block(corner, [side, side, side]);
}

export function triples(values: ArrayLike<number>): number[][] {
  return Array.from({ length: values.length / 3 }, (_, index) =>
    [0, 1, 2].map((part) => values[3 * index + part]),
  );
}

/** Each triangle as three points. */
export function facets(mesh: Mesh): number[][][] {
  const points = triples(mesh.positions);
  return triples(mesh.triangles).map((corners) => corners.map((vertex) => points[vertex]));
}

/** A mesh in which no two triangles share a vertex. */
export function soup(triangles: number[][][]): Mesh {
  const positions = Float64Array.from(triangles.flat(2));
  return createMesh(
    positions,
    Uint32Array.from({ length: 3 * triangles.length }, (_, corner) => corner),
  );
}

export function binaryStl(mesh: Mesh, header = 'test'): Uint8Array {
  const triangles = facets(mesh);
  const buffer = Buffer.alloc(84 + 50 * triangles.length);
  buffer.write(header);
  buffer.writeUInt32LE(triangles.length, 80);
  triangles.forEach((points, index) => {
    points
      .flat()
      .forEach((value, place) => buffer.writeFloatLE(value, 96 + 50 * index + 4 * place));
  });
  return new Uint8Array(buffer);
}

export function textStl(mesh: Mesh): string {
  const body = facets(mesh).map((points) => {
    const vertices = points.map((point) => `      vertex ${point.join(' ')}\n`).join('');
    return `  facet normal 0 0 0\n    outer loop\n${vertices}    endloop\n  endfacet\n`;
  });
  return `solid my part\n${body.join('')}endsolid my part\n`;
}

export function objText(mesh: Mesh, firstIndex = 1): string {
  const vertices = triples(mesh.positions).map((point) => `v ${point.join(' ')}\n`);
  const faces = triples(mesh.triangles).map(
    (face) => `f ${face.map((at) => at + firstIndex).join(' ')}\n`,
  );
  return [...vertices, ...faces].join('');
}

export function plyFile(mesh: Mesh, format: string, { newline = '\n', comment = 'a test' } = {}) {
  const [points, faces] = [triples(mesh.positions), triples(mesh.triangles)];
  const header = [
    'ply',
    `format ${format} 1.0`,
    `comment ${comment}`,
    `element vertex ${points.length}`,
    ...['x', 'y', 'z'].map((axis) => `property double ${axis}`),
    'property uchar red',
    `element face ${faces.length}`,
    'property list uchar int vertex_indices',
    'end_header',
    '',
  ].join(newline);
  if (format === 'ascii') {
    const rows = [...points.map((point) => [...point, 10]), ...faces.map((face) => [3, ...face])];
    return strToU8(header + rows.map((row) => row.join(' ') + newline).join(''));
  }

  const little = format.includes('little');
  const body = new DataView(new ArrayBuffer(25 * points.length + 13 * faces.length));
  points.forEach((point, index) => {
    point.forEach((value, axis) => body.setFloat64(25 * index + 8 * axis, value, little));
  });
  faces.forEach((face, index) => {
    const start = 25 * points.length + 13 * index;
    body.setUint8(start, 3);
    face.forEach((vertex, corner) => body.setInt32(start + 1 + 4 * corner, vertex, little));
  });
  return new Uint8Array(Buffer.concat([Buffer.from(header), new Uint8Array(body.buffer)]));
}

export function objectXml(id: number, mesh: Mesh): string {
  const vertices = triples(mesh.positions).map(
    ([x, y, z]) => `<vertex x="${x}" y="${y}" z="${z}"/>`,
  );
  const faces = triples(mesh.triangles).map(
    ([a, b, c]) => `<triangle v1="${a}" v2="${b}" v3="${c}"/>`,
  );
  const parts = `<vertices>${vertices.join('')}</vertices><triangles>${faces.join('')}</triangles>`;
  return `<object id="${id}" type="model"><mesh>${parts}</mesh></object>`;
}

export function modelXml(resources: string, build: string, unit = 'millimeter'): string {
  const body = `<resources>${resources}</resources><build>${build}</build>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<model unit="${unit}" xmlns:p="urn:p">${body}</model>`;
}

export function archive3mf(root: string, others: Record<string, string> = {}): Uint8Array {
  const type = 'http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel';
  const parts = {
    '_rels/.rels': `<Relationships><Relationship Target="/3D/Main.model" Type="${type}"/></Relationships>`,
    '3D/Main.model': root,
    ...others,
  };
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2024-01-01' });
}

export function read(content: Uint8Array | string, name = 'part.stl') {
  return importMesh(createFile(name, typeof content === 'string' ? strToU8(content) : content));
}

/** The start of a PNG file, followed by noise. */
export function picture(): Uint8Array {
  const noise = Array.from({ length: 500 }, (_, index) => (index * 73) % 256);
  return Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 13, ...noise]);
}

export function isClosed(mesh: Mesh): boolean {
  return findTwins(mesh).every((twin) => twin >= 0);
}

/** Six times the signed volume of the tetrahedron between the origin and three points. */
export function tripleProduct([first, second, third]: readonly (readonly number[])[]): number {
  return first.reduce((total, part, axis) => {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    return total + part * (second[next] * third[last] - second[last] * third[next]);
  }, 0);
}
