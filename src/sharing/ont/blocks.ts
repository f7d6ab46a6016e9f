// The [MESH] and [FILE] sections, which carry a graph's files.

import { fromBase64Url, toBase64Url } from '../../base/base64';
import { inputFault } from '../../base/errors';
import { quote } from '../../base/wording';
import { compress, decompress } from '../../formats/compress';
import { createFile, type FileData } from '../../formats/file';
import { readMeshFile } from '../../formats/import-mesh';
import { lineError, type Section } from '../../formats/ont-sections';
import { fitsSinglePrecision, packMesh, unpackMesh } from '../../formats/packed-mesh';
import { writePly } from '../../formats/ply';
import { writeStl } from '../../formats/stl';
import { meshFault, type Mesh } from '../../geometry/mesh/mesh';
import { hashBytes } from '../../graph/hash';
import { readAssignment, writeAssignment } from './assignment';

const LINE_LENGTH = 100;

export function inLines(text: string, length: number): string[] {
  return Array.from({ length: Math.ceil(text.length / length) }, (_, line) =>
    text.slice(line * length, (line + 1) * length),
  );
}

function checksum(bytes: Uint8Array): string {
  return hashBytes(bytes).slice(0, 8);
}

/** The mesh in a file, if the faces are all that importing it would go by. */
function plainMeshOf({ bytes }: FileData): Mesh | undefined {
  let mesh: Mesh | undefined;
  inputFault(() => {
    const read = readMeshFile(bytes);
    if (!read.suspectEnd && read.mesh.triangles.length > 0 && !meshFault(read.mesh))
      mesh = read.mesh;
  });
  return mesh;
}

const packedFiles = new WeakMap<Uint8Array, { heading: string; body: string[] }>();

function pack(file: FileData): { heading: string; body: string[] } {
  const mesh = plainMeshOf(file);
  const data = compress(mesh ? packMesh(mesh) : file.bytes);
  const body = [`check = "${checksum(data)}"`, ...inLines(toBase64Url(data), LINE_LENGTH)];
  return { heading: mesh ? '[MESH]' : '[FILE]', body };
}

export function writeBlock(file: FileData): string {
  const packed = packedFiles.get(file.bytes) ?? pack(file);
  packedFiles.set(file.bytes, packed);
  return [packed.heading, writeAssignment('name', file.name), ...packed.body].join('\n');
}

function readData(section: Section, check: unknown): Uint8Array {
  const rows = section.lines.slice(2);
  const odd = rows.find(
    ({ text }, row) =>
      !/^[\w-]+$/.test(text) || (text.length !== LINE_LENGTH && row + 1 < rows.length),
  );
  if (odd)
    throw lineError(
      odd,
      `is damaged: packed data is ${LINE_LENGTH} letters, digits, "-" and "_" a line`,
    );

  const packed = fromBase64Url(rows.map((row) => row.text).join(''));
  const data = packed && checksum(packed) === check ? decompress(packed) : undefined;
  if (data) return data;
  const last = section.lines.at(-1) ?? section;
  throw lineError(
    section,
    `starts packed data that is damaged or cut short, somewhere up to line ${last.number}`,
  );
}

export function readBlock(section: Section): FileData {
  const [name, check] = ['name', 'check'].map((wanted, row) => {
    const line = section.lines.at(row);
    const assignment = line && readAssignment(line);
    if (assignment?.key === wanted) return String(assignment.value);
    throw lineError(
      line ?? section,
      `has ${quote(line?.text ?? '')} where "${wanted} =" should follow`,
    );
  });
  const data = readData(section, check);
  if (section.heading === 'FILE') return createFile(name, data);

  const mesh = unpackMesh(data);
  if (!mesh) throw lineError(section, 'starts packed data that is not a mesh');
  return createFile(name, fitsSinglePrecision(mesh) ? writeStl(mesh) : writePly(mesh));
}
