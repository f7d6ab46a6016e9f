import { range } from '../../src/base/arrays';
import type { Triple } from '../../src/geometry/box';
import { createElements, type Elements } from '../../src/geometry/elements/elements';

/** How a cube is cut up. Corner 8 is its center. */
export const CUBE_CUTS = {
  hexahedron: [[0, 1, 3, 2, 4, 5, 7, 6]],
  wedges: [
    [0, 1, 3, 4, 5, 7],
    [0, 3, 2, 4, 7, 6],
  ],
  pyramids: [
    [0, 1, 3, 2, 8],
    [4, 5, 7, 6, 8],
    [0, 1, 5, 4, 8],
    [2, 3, 7, 6, 8],
    [0, 2, 6, 4, 8],
    [1, 3, 7, 5, 8],
  ],
  tetrahedra: [
    [0, 1, 3, 7],
    [0, 1, 5, 7],
    [0, 2, 3, 7],
    [0, 2, 6, 7],
    [0, 4, 5, 7],
    [0, 4, 6, 7],
  ],
};

/** Unit cubes at some places, which share the nodes that they have in common. */
export function cubesAt(
  places: readonly Triple[],
  cutOf: (cube: number) => keyof typeof CUBE_CUTS = () => 'hexahedron',
): Elements {
  const nodes = new Map<string, number>();
  const elements = places.flatMap((place, cube) =>
    CUBE_CUTS[cutOf(cube)].map((corners) =>
      corners.map((corner) => {
        const key = range(3)
          .map((axis) => place[axis] + (corner === 8 ? 0.5 : (corner >> axis) & 1))
          .join();
        return nodes.get(key) ?? nodes.set(key, nodes.size).size - 1;
      }),
    ),
  );
  return createElements(
    Float64Array.from([...nodes.keys()].flatMap((key) => key.split(',').map(Number))),
    elements,
  );
}

export function placesIn(
  counts: Triple,
  isSolid: (...place: Triple) => boolean = () => true,
): Triple[] {
  return range(counts[2])
    .flatMap((z) => range(counts[1]).flatMap((y) => range(counts[0]).map((x): Triple => [x, y, z])))
    .filter((place) => isSolid(...place));
}
