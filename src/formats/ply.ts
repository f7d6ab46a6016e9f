import { InputError } from '../base/errors';
import { oneLine, quote } from '../base/wording';
import { triangleCount, vertexCount, type Mesh } from '../geometry/mesh/mesh';
import { viewOf } from './file';
import { MeshBuilder, type MeshFile } from './mesh-file';
import { cutShort, decodeText, encodeText, Words } from './text';

interface Scalar {
  readonly bytes: number;
  read(view: DataView, offset: number, littleEndian: boolean): number;
}

const SCALAR_NAMES: [string[], Scalar][] = [
  [['char', 'int8'], { bytes: 1, read: (view, at) => view.getInt8(at) }],
  [['uchar', 'uint8'], { bytes: 1, read: (view, at) => view.getUint8(at) }],
  [['short', 'int16'], { bytes: 2, read: (view, at, little) => view.getInt16(at, little) }],
  [['ushort', 'uint16'], { bytes: 2, read: (view, at, little) => view.getUint16(at, little) }],
  [['int', 'int32'], { bytes: 4, read: (view, at, little) => view.getInt32(at, little) }],
  [['uint', 'uint32'], { bytes: 4, read: (view, at, little) => view.getUint32(at, little) }],
  [['float', 'float32'], { bytes: 4, read: (view, at, little) => view.getFloat32(at, little) }],
  [['double', 'float64'], { bytes: 8, read: (view, at, little) => view.getFloat64(at, little) }],
];

interface Property {
  readonly name: string;
  readonly scalar: Scalar;
  /** The type of a list's length; absent for a single value. */
  readonly length?: Scalar;
}

interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

/** Reads the next value of the body. One that is not `needed` may be "nan" or the like. */
type ReadValue = (scalar: Scalar, needed: boolean) => number;

const HEADER_END = /^[ \t]*end_header[ \t]*(?:\r\n|\n|\r|$(?![^]))/im;
const LONGEST_HEADER = 1 << 16;
const CORNER_LISTS = ['vertex_indices', 'vertex_index'];

function scalarNamed(name: string, words: Words): Scalar {
  const found = SCALAR_NAMES.find(([names]) => names.includes(name.toLowerCase()));
  return found?.[1] ?? words.expected('a number type', name);
}

function readProperty(words: Words): Property {
  const type = words.nextOnLine();
  const isList = type.toLowerCase() === 'list';
  const length = isList ? scalarNamed(words.nextOnLine(), words) : undefined;
  const scalar = scalarNamed(isList ? words.nextOnLine() : type, words);
  return { length, scalar, name: words.nextOnLine().toLowerCase() };
}

function readHeader(header: string): { format: string; elements: Element[] } {
  const words = new Words(header);
  const elements: Element[] = [];
  let format = '';
  for (let word = words.next(); word !== ''; word = words.next()) {
    const keyword = word.toLowerCase();
    if (keyword === 'format') format = words.nextOnLine().toLowerCase();
    if (keyword === 'property') elements.at(-1)?.properties.push(readProperty(words));
    if (keyword === 'element') {
      const name = words.nextOnLine().toLowerCase();
      elements.push({ name, count: words.toNumber(words.nextOnLine()), properties: [] });
    }
    words.skipLine();
  }
  return { format, elements: elements.filter((element) => element.properties.length > 0) };
}

function textValues(text: string, start: number): ReadValue {
  const words = new Words(text, start);
  return (_, needed) => {
    const word = words.next();
    return needed || word === '' ? words.toNumber(word) : 0;
  };
}

function binaryValues(bytes: Uint8Array, littleEndian: boolean): ReadValue {
  // One character a byte, so that a match gives the offset of the body whatever the comments hold.
  const header = new TextDecoder('latin1').decode(bytes.slice(0, LONGEST_HEADER));
  const end = HEADER_END.exec(header);
  const view = viewOf(bytes);
  let offset = end ? end.index + end[0].length : bytes.length;
  return (scalar) => {
    offset += scalar.bytes;
    if (offset > bytes.length) throw cutShort('it holds less than its header promises');
    return scalar.read(view, offset - scalar.bytes, littleEndian);
  };
}

/** Strips are parted by -1, and every other triangle of one is wound backward. */
function addStrips(indices: readonly number[], builder: MeshBuilder): void {
  let start = 0;
  indices.forEach((vertex, at) => {
    if (vertex < 0) start = at + 1;
    if (at - start < 2) return;
    const [first, second] = [indices[at - 2], indices[at - 1]];
    if (first === second || second === vertex || vertex === first) return;
    builder.addFace((at - start) % 2 === 0 ? [first, second, vertex] : [second, first, vertex]);
  });
}

function readElement({ name, count, properties }: Element, read: ReadValue, builder: MeshBuilder) {
  const axes = properties.map((property) =>
    name === 'vertex' ? ['x', 'y', 'z'].indexOf(property.name) : -1,
  );
  if (name === 'vertex' && ![0, 1, 2].every((axis) => axes.includes(axis))) {
    throw new InputError('its vertices lack an x, y or z property.');
  }

  const position = [0, 0, 0];
  for (let item = 0; item < count; item++) {
    properties.forEach((property, index) => {
      if (!property.length) {
        const value = read(property.scalar, axes[index] >= 0);
        if (axes[index] >= 0) position[axes[index]] = value;
        return;
      }
      const isCorners = CORNER_LISTS.includes(property.name);
      const list: number[] = [];
      for (let left = read(property.length, true); left > 0; left--) {
        list.push(read(property.scalar, isCorners));
      }
      if (isCorners && name === 'face') builder.addFace(list);
      if (isCorners && name === 'tristrips') addStrips(list, builder);
    });
    if (name === 'vertex') builder.positions.append(position);
  }
}

/** Reads a Stanford PLY file: text, or binary in either byte order. */
export function readPly(bytes: Uint8Array): MeshFile {
  const opening = decodeText(bytes.subarray(0, LONGEST_HEADER));
  const end = HEADER_END.exec(opening);
  if (!end) throw cutShort('its header has no "end_header" line');
  const { format, elements } = readHeader(opening.slice(0, end.index));

  if (!['ascii', 'binary_little_endian', 'binary_big_endian'].includes(format)) {
    throw new InputError(`its header names the unknown format ${quote(format)}.`);
  }
  const read =
    format === 'ascii'
      ? textValues(decodeText(bytes), end.index + end[0].length)
      : binaryValues(bytes, format === 'binary_little_endian');

  const builder = new MeshBuilder();
  for (const element of elements) readElement(element, read, builder);
  return { mesh: builder.finish() };
}

interface Layout {
  readonly coordinate: 'float' | 'double';
  readonly corner: 'int' | 'uint';
  readonly comments: readonly string[];
}

function writeBinary(mesh: Mesh, { coordinate, corner: cornerType, comments }: Layout): Uint8Array {
  const { positions, triangles } = mesh;
  const header = encodeText(
    [
      'ply',
      'format binary_little_endian 1.0',
      ...comments.map((comment) => `comment ${comment}`),
      `element vertex ${vertexCount(mesh)}`,
      ...['x', 'y', 'z'].map((axis) => `property ${coordinate} ${axis}`),
      `element face ${triangleCount(mesh)}`,
      `property list uchar ${cornerType} vertex_indices`,
      'end_header\n',
    ].join('\n'),
  );
  const size = coordinate === 'float' ? 4 : 8;
  const bytes = new Uint8Array(header.length + size * positions.length + 13 * triangleCount(mesh));
  const view = viewOf(bytes);
  bytes.set(header);

  let at = header.length;
  for (let index = 0; index < positions.length; index++, at += size) {
    if (coordinate === 'float') view.setFloat32(at, positions[index], true);
    else view.setFloat64(at, positions[index], true);
  }
  for (let corner = 0; corner < triangles.length; corner++, at += 4) {
    if (corner % 3 === 0) bytes[at++] = 3;
    view.setUint32(at, triangles[corner], true);
  }
  return bytes;
}

/** In double precision, so that nothing is lost. */
export function writePly(mesh: Mesh): Uint8Array {
  return writeBinary(mesh, { coordinate: 'double', corner: 'uint', comments: [] });
}

/** In single precision, with the types that other programs expect. */
export function writeCompactPly(mesh: Mesh, title: string): Uint8Array {
  // Some readers look for the header's end anywhere in a line.
  const comment = oneLine(title).replaceAll('end_header', 'end header');
  return writeBinary(mesh, { coordinate: 'float', corner: 'int', comments: [comment] });
}
