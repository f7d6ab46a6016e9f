import { zipSync } from 'fflate';
import { concatenate, range } from '../base/arrays';
import { InputError } from '../base/errors';
import { oneLine } from '../base/wording';
import { triangleCount, vertexAt, vertexCount, type Mesh } from '../geometry/mesh';
import { viewOf } from './file';
import { writeStl } from './stl';
import { encodeText } from './text';
import { escapeXml } from './xml';

const RELATIONSHIP = 'http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel';
const XML_HEADING = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** A fixed date keeps the archive the same from run to run. */
const ARCHIVE_DATE = '2000-01-01T12:00:00';

/** Nanometers, with no exponent, which not every reader takes. */
function coordinatesOf({ positions }: Mesh, vertex: number): string[] {
  return vertexAt(positions, vertex).map((value) => value.toFixed(6).replace(/\.?0+$/, ''));
}

function writeObj(mesh: Mesh, title: string): Uint8Array {
  const lines = [
    '# From Dauber, in millimeters with Z up',
    // A backslash at the end would join the next line to this one.
    `o ${oneLine(title).replaceAll('\\', '/')}`,
    ...range(vertexCount(mesh)).map((vertex) => `v ${coordinatesOf(mesh, vertex).join(' ')}`),
    ...range(triangleCount(mesh)).map(
      (triangle) =>
        `f ${vertexAt(mesh.triangles, triangle)
          .map((vertex) => vertex + 1)
          .join(' ')}`,
    ),
  ];
  return encodeText(`${lines.join('\n')}\n`);
}

function writePly({ positions, triangles }: Mesh, title: string): Uint8Array {
  const header = [
    'ply',
    'format binary_little_endian 1.0',
    // Some readers look for the header's end anywhere in a line.
    `comment ${oneLine(title).replaceAll('end_header', 'end header')}`,
    `element vertex ${positions.length / 3}`,
    ...['x', 'y', 'z'].map((axis) => `property float ${axis}`),
    `element face ${triangles.length / 3}`,
    'property list uchar int vertex_indices',
    'end_header\n',
  ];
  const body = new Uint8Array(4 * positions.length + (13 * triangles.length) / 3);
  const view = viewOf(body);
  positions.forEach((value, index) => view.setFloat32(4 * index, value, true));
  for (let corner = 0, at = 4 * positions.length; corner < triangles.length; corner++, at += 4) {
    if (corner % 3 === 0) body[at++] = 3;
    view.setInt32(at, triangles[corner], true);
  }
  return concatenate(Uint8Array, [encodeText(header.join('\n')), body]);
}

function write3mf(mesh: Mesh, title: string): Uint8Array {
  const vertices = range(vertexCount(mesh)).map((vertex) => {
    const [x, y, z] = coordinatesOf(mesh, vertex);
    return `<vertex x="${x}" y="${y}" z="${z}"/>\n`;
  });
  const triangles = range(triangleCount(mesh)).map((triangle) => {
    const [a, b, c] = vertexAt(mesh.triangles, triangle);
    return `<triangle v1="${a}" v2="${b}" v3="${c}"/>\n`;
  });
  const parts = {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">' +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>',
    '_rels/.rels':
      '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
      `<Relationship Target="/3D/3dmodel.model" Id="rel0" Type="${RELATIONSHIP}"/></Relationships>`,
    '3D/3dmodel.model':
      '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">\n' +
      `<resources><object id="1" type="model" name="${escapeXml(title)}"><mesh>\n` +
      `<vertices>\n${vertices.join('')}</vertices>\n<triangles>\n${triangles.join('')}</triangles>\n` +
      '</mesh></object></resources>\n<build><item objectid="1"/></build>\n</model>',
  };
  const entries = Object.entries(parts).map(([name, xml]) => [
    name,
    encodeText(`${XML_HEADING}${xml}\n`),
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: ARCHIVE_DATE, level: 4 });
}

const WRITERS = { stl: writeStl, '3mf': write3mf, obj: writeObj, ply: writePly };

export type MeshFormat = keyof typeof WRITERS;
export const MESH_FORMATS = Object.keys(WRITERS) as MeshFormat[];

export function writeMesh(mesh: Mesh, format: MeshFormat, title: string): Uint8Array {
  if (triangleCount(mesh) === 0)
    throw new InputError('The mesh is empty, so there is nothing to export.');
  return WRITERS[format](mesh, title);
}
