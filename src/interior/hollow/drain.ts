// Holes from a part's pockets to the outside, for resin or powder to leave by.

import { range, sum } from '../../base/arrays';
import { length3 } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { meshDistanceField, samplerOf, type Sampler } from '../../geometry/field/field';
import { combineMeshes } from '../../geometry/mesh/boolean';
import { meshBox, meshVolume, vertexAt, vertexCount, type Mesh } from '../../geometry/mesh/mesh';
import { coneMesh } from '../../geometry/mesh/primitives';
import { splitShells } from '../../geometry/mesh/split-shells';
import { inSequence, transformMesh, translation, turnToward } from '../../geometry/transform';

/** In mm. */
const LEVEL = 0.05;
const PROBE = 0.01;
const HOLE_SIDES = 32;

const verticesOf = (mesh: Mesh) =>
  range(vertexCount(mesh)).map((vertex) => vertexAt(mesh.positions, vertex));

function nearestTo(place: Triple, candidates: readonly Triple[]): Triple {
  const away = (other: Triple) => length3(...byAxis((axis) => other[axis] - place[axis]));
  return candidates.reduce((best, other) => (away(other) < away(best) ? other : best));
}

/** The middle of a pocket's floor. */
function lowestPlace(pocket: Mesh): Triple {
  const bottom = meshBox(pocket).min[2];
  const floor = verticesOf(pocket).filter(([, , z]) => z < bottom + LEVEL);
  return nearestTo(
    byAxis((axis) => sum(floor, (place) => place[axis]) / floor.length),
    floor,
  );
}

/** A rod from a place on a pocket, the shortest way through the wall, and a radius beyond at each end. */
function rodFrom([x, y, z]: Triple, distance: Sampler, radius: number): Mesh {
  const outward = byAxis((axis) => {
    const [alongX, alongY, alongZ] = byAxis((other) => PROBE * Number(other === axis));
    return (
      distance(x + alongX, y + alongY, z + alongZ) - distance(x - alongX, y - alongY, z - alongZ)
    );
  });
  const rod = coneMesh(radius, radius, 2 * radius - distance(x, y, z), HOLE_SIDES);
  const turn = turnToward(length3(...outward) > 0 ? outward : [0, 0, -1]);
  return transformMesh(rod, inSequence(translation([0, 0, -radius]), turn, translation([x, y, z])));
}

export function pocketsOf(mesh: Mesh): Mesh[] {
  return splitShells(mesh).filter((shell) => meshVolume(shell) < 0);
}

/** Drills `hollow` near each given place, and then at the bottom of each pocket that is still shut. */
export async function drainPockets(
  solid: Mesh,
  hollow: Mesh,
  places: readonly Triple[],
  diameter: number,
): Promise<{ mesh: Mesh; added: number }> {
  const distance = samplerOf(meshDistanceField(solid));
  const drill = async (mesh: Mesh, starts: readonly Triple[]) =>
    starts.length > 0
      ? combineMeshes(
          'difference',
          mesh,
          starts.map((start) => rodFrom(start, distance, diameter / 2)),
        )
      : mesh;

  const inside = pocketsOf(hollow).flatMap(verticesOf);
  const drilled = await drill(
    hollow,
    inside.length > 0 ? places.map((place) => nearestTo(place, inside)) : [],
  );
  const shut = pocketsOf(drilled);
  return { mesh: await drill(drilled, shut.map(lowestPlace)), added: shut.length };
}
