import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { meshFault, triangleCount, type Mesh } from '../geometry/mesh';
import { describeRepairs, repairMesh } from '../geometry/repair/repair';
import { read3mf } from './3mf/read';
import type { FileData } from './file';
import type { MeshFile } from './mesh-file';
import { readObj } from './obj';
import { readPly } from './ply';
import { isWholeBinaryStl, readBinaryStl, readTextStl, resemblesBinaryStl } from './stl';
import { cutShort, decodeText } from './text';

const OPENING_BYTES = 4096;
const REMEDY = 'Export the model as STL, OBJ, PLY or 3MF.';

/** Files that people mistake for meshes, by how they open. Bytes that are not text read as U+FFFD. */
const LOOKALIKES: [RegExp, string][] = [
  [/^\uFFFDPNG\n/, 'a PNG picture'],
  [/^\uFFFD{3,4}[^]{2}(JFIF|Exif)/, 'a JPEG picture'],
  [/^GIF8[79]a/, 'a GIF picture'],
  [/^RIFF[^]{1,4}WEBP/, 'a WebP picture'],
  [/^%PDF-/, 'a PDF document'],
  [/^\s*ISO-10303-21/, 'a STEP model'],
  [/^\s*<(!doctype html|html)/i, 'a web page'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
];

/** Picks the reader by content, whatever the file is called. */
export function readMeshFile(bytes: Uint8Array): MeshFile {
  if (isWholeBinaryStl(bytes)) return readBinaryStl(bytes);

  const opening = decodeText(bytes.subarray(0, OPENING_BYTES));
  if (bytes.length < OPENING_BYTES && opening.trim() === '') throw new InputError('it is empty.');
  if (opening.startsWith('PK\x03\x04')) return read3mf(bytes);
  if (/^\s*ply\s/i.test(opening)) return readPly(bytes);

  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(opening));
  if (lookalike) throw new InputError(`it is ${lookalike[1]}, not a mesh. ${REMEDY}`);

  if (!opening.includes('\0')) {
    const text = decodeText(bytes);
    if (/^\s*(solid|facet)\b/i.test(opening)) return readTextStl(text);
    if (/^[^\S\n]*v[^\S\n]+[-+.\d]/m.test(text)) return readObj(text);
  } else if (resemblesBinaryStl(bytes)) {
    return readBinaryStl(bytes);
  }
  throw new InputError(`it is not a mesh in any format that Dauber reads. ${REMEDY}`);
}

function readAndRepair(bytes: Uint8Array): { mesh: Mesh; warnings: string[] } {
  const { mesh: raw, warnings = [], suspectEnd } = readMeshFile(bytes);
  const fault = meshFault(raw);
  if (fault) throw new InputError(`it ${fault}. Export it again.`);

  const { mesh, repairs } = repairMesh(raw);
  const isEmpty = triangleCount(mesh) === 0;
  if (suspectEnd && (isEmpty || repairs.closedHoles + repairs.openEdges > 0)) {
    throw cutShort(suspectEnd);
  }
  if (isEmpty) throw new InputError('it has no faces, and points or curves cannot be printed.');
  return { mesh, warnings: [...warnings, ...describeRepairs(repairs)] };
}

/** Reads a mesh file of any supported format and repairs it. */
export function importMesh(file: FileData): { mesh: Mesh; warnings: string[] } {
  try {
    return readAndRepair(file.bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Cannot read ${quote(file.name)}: ${error.message}`);
  }
}
