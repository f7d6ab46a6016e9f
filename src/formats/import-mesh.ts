import { InputError } from '../base/errors';
import { meshFault, triangleCount, type Mesh } from '../geometry/mesh/mesh';
import { describeRepairs, repairMesh } from '../geometry/repair/repair';
import { read3mf } from './3mf/read';
import { readingFile, type FileData } from './file';
import type { MeshFile } from './mesh-file';
import { readObj } from './obj';
import { readPly } from './ply';
import { isWholeBinaryStl, readBinaryStl, readTextStl, resemblesBinaryStl } from './stl';
import { cutShort, decodeText } from './text';

const OPENING_BYTES = 4096;
const REMEDY = 'Export the model as STL, OBJ, PLY, 3MF or STEP.';

/** Files that people mistake for meshes, by how they open. Bytes that are not text read as U+FFFD. */
const LOOKALIKES: [RegExp, string][] = [
  [/^\uFFFDPNG\n/, 'a PNG picture'],
  [/^\uFFFD{3,4}[^]{2}(JFIF|Exif)/, 'a JPEG picture'],
  [/^GIF8[79]a/, 'a GIF picture'],
  [/^RIFF[^]{1,4}WEBP/, 'a WebP picture'],
  [/^%PDF-/, 'a PDF document'],
  [/^\s*(<\?xml[^]*)?<svg/i, 'an SVG drawing, for Import Drawing'],
  [/^\s*(999\n.*\s*)*0\s+SECTION/, 'a DXF drawing, for Import Drawing'],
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

export interface ImportedMesh {
  readonly mesh: Mesh;
  readonly warnings: string[];
}

/** In mm. A model in map coordinates is far nearer. */
const FARTHEST = 1e12;

function repairRead(
  { mesh: raw, warnings = [], suspectEnd }: MeshFile,
  tolerance?: number,
): ImportedMesh {
  const fault = meshFault(raw);
  if (fault) throw new InputError(`it ${fault}. Export it again.`);
  if (raw.positions.some((coordinate) => Math.abs(coordinate) > FARTHEST))
    throw new InputError(
      'it has a point that is millions of kilometers away, so it is damaged. Export it again.',
    );

  const { mesh, repairs } = repairMesh(raw, tolerance);
  const isEmpty = triangleCount(mesh) === 0;
  if (suspectEnd && (isEmpty || repairs.closedHoles + repairs.openEdges > 0)) {
    throw cutShort(suspectEnd);
  }
  if (isEmpty) throw new InputError('it has no faces, and points or curves cannot be printed.');
  return { mesh, warnings: [...warnings, ...describeRepairs(repairs)] };
}

/** Reads a mesh file and repairs it. Open edges within `tolerance` are welded. */
export function importMesh(file: FileData, tolerance?: number): ImportedMesh {
  return readingFile(file, () => repairRead(readMeshFile(file.bytes), tolerance));
}

/** The same for STEP files too, whose reader must first be loaded. */
export async function importModel(file: FileData, tolerance?: number): Promise<ImportedMesh> {
  const isStep =
    !isWholeBinaryStl(file.bytes) &&
    /^\s*ISO-10303-21/.test(decodeText(file.bytes.subarray(0, OPENING_BYTES)));
  if (!isStep) return importMesh(file, tolerance);
  const readStep = await (await import('./step')).loadStepReader();
  return readingFile(file, () => repairRead(readStep(decodeText(file.bytes)), tolerance));
}
