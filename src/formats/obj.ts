import { range } from '../base/arrays';
import { oneLine } from '../base/wording';
import { triangleCount, vertexAt, vertexCount, type Mesh } from '../geometry/mesh/mesh';
import { MeshBuilder, spellVertex, type MeshFile } from './mesh-file';
import { encodeText, Words } from './text';

function readFace(words: Words, verticesSoFar: number): number[] {
  const corners: number[] = [];
  let word = words.nextOnLine();
  for (; word !== '' && !word.startsWith('#'); word = words.nextOnLine()) {
    const slash = word.indexOf('/');
    const index = words.toNumber(slash < 0 ? word : word.slice(0, slash));
    // A negative index counts back from the last vertex before this line.
    corners.push(index < 0 ? verticesSoFar + index : index - 1);
  }
  if (corners.length < 3) words.expected('a third corner', word);
  return corners;
}

function usesEveryVertex(mesh: Mesh): boolean {
  const used = new Uint8Array(vertexCount(mesh));
  for (const vertex of mesh.triangles) used[vertex] = 1;
  return !used.includes(0);
}

/** Reads the vertices and faces of a Wavefront OBJ file. Materials, normals and curves are skipped. */
export function readObj(text: string): MeshFile {
  // A backslash continues a line, except at the end of a comment or a Windows path.
  const joined = text.replace(/^[ \t]*[vf][ \t](?:.*\\[ \t]*\n)+/gm, (statement) =>
    statement.replace(/\\[ \t]*\n/g, ' '),
  );
  const words = new Words(joined);
  const builder = new MeshBuilder();

  for (let keyword = words.next(); keyword !== ''; keyword = words.next()) {
    if (keyword === 'v') {
      for (let axis = 0; axis < 3; axis++) {
        builder.positions.push(words.toNumber(words.nextOnLine()));
      }
    } else if (keyword === 'f') {
      builder.addFace(readFace(words, builder.vertexCount));
    }
    words.skipLine();
  }

  const mesh = builder.finish();
  const endsWell = text.endsWith('\n') || usesEveryVertex(mesh);
  return { mesh, suspectEnd: endsWell ? undefined : 'it stops in the middle of its faces' };
}

export function writeObj(mesh: Mesh, title: string): Uint8Array {
  const lines = [
    '# From Dauber, in millimeters with Z up',
    // A backslash at the end would join the next line to this one.
    `o ${oneLine(title).replaceAll('\\', '/')}`,
    ...range(vertexCount(mesh)).map((vertex) => `v ${spellVertex(mesh, vertex).join(' ')}`),
    ...range(triangleCount(mesh)).map(
      (triangle) =>
        `f ${vertexAt(mesh.triangles, triangle)
          .map((vertex) => vertex + 1)
          .join(' ')}`,
    ),
  ];
  return encodeText(`${lines.join('\n')}\n`);
}
