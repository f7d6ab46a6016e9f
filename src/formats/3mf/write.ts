import { zipSync } from 'fflate';
import { range } from '../../base/arrays';
import { triangleCount, vertexAt, vertexCount, type Mesh } from '../../geometry/mesh/mesh';
import { spellVertex } from '../mesh-file';
import { encodeText } from '../text';
import { escapeXml } from '../xml';

const RELATIONSHIP = 'http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel';
const XML_HEADING = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** A fixed date keeps the archive the same from run to run. */
const ARCHIVE_DATE = '2000-01-01T12:00:00';

export function write3mf(mesh: Mesh, title: string): Uint8Array {
  const vertices = range(vertexCount(mesh)).map((vertex) => {
    const [x, y, z] = spellVertex(mesh, vertex);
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
