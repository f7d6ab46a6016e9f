// Measuring what the hollowing nodes make.

import { meshDistanceField, samplerOf } from '../../src/geometry/field/field';
import { levelsThrough, middleOf, sliceMesh } from '../../src/geometry/layers/slice';
import { meshBox, meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { splitShells } from '../../src/geometry/mesh/split-shells';
import { offset, subtract } from '../../src/geometry/plane/clipper';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionArea, type Region } from '../../src/geometry/plane/region';
import { triples } from './meshes';

export function cavitiesOf(mesh: Mesh): Mesh[] {
  return splitShells(mesh).filter((shell) => meshVolume(shell) < 0);
}

/** From the vertices of one mesh to the surface of another. */
function leastDistance(from: Mesh, to: Mesh): number {
  const distance = samplerOf(meshDistanceField(to));
  return triples(from.positions).reduce(
    (least, [x, y, z]) => Math.min(least, Math.abs(distance(x, y, z))),
    Infinity,
  );
}

export function thinnestWalls(solid: Mesh, hollow: Mesh): { skin: number; between: number } {
  const cavities = cavitiesOf(hollow);
  return {
    skin: Math.min(...cavities.map((cavity) => leastDistance(cavity, solid))),
    between: Math.min(
      ...cavities.flatMap((first) =>
        cavities.filter((second) => second !== first).map((second) => leastDistance(first, second)),
      ),
    ),
  };
}

/** In mm: what the edge of a layer may be off by, for the mesh's facets and rounding. */
const SLACK = 0.05;

/** Slices again, and gives the pieces of material over a void that are out of reach of the layer below. */
export function unsupportedPieces(solid: Mesh, hollow: Mesh, overhang: number): Region[] {
  const heights = levelsThrough(meshBox(solid), 0.2).map(middleOf);
  const [whole, left] = [solid, hollow].map((mesh) =>
    sliceMesh(mesh, heights, 0.002).map(({ region }) => region),
  );
  const reach = 0.2 * Math.tan((overhang * Math.PI) / 180) + SLACK;
  return left.slice(1).flatMap((section, below) => {
    const outerOverhang = subtract(whole[below + 1], whole[below]);
    return islandsOf(
      subtract(subtract(section, outerOverhang), offset(left[below], reach, 'round')),
    ).filter((piece) => regionArea(piece) > 1e-4);
  });
}
