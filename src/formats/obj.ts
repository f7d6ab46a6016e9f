import { vertexCount, type Mesh } from '../geometry/mesh';
import { MeshBuilder, type MeshFile } from './mesh-file';
import { Words } from './text';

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
