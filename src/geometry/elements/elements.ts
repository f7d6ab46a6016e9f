// A solid as finite elements, which share their nodes.

import { allFinite, range, startOf, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { boxAround, boxCenter, byAxis, type Box, type Triple } from '../box';
import type { GridValues } from '../field/grid-field';
import { cornersOf, nodeCount, nodePlace } from '../grid/grid';
import { areaNormal, createMesh, vertexAt, type Mesh } from '../mesh/mesh';
import { rotation, transformMesh } from '../transform';

export interface Elements {
  readonly kind: 'elements';
  /** x, y, z of each node. */
  readonly positions: Float64Array;
  /** The nodes of each element in turn: 4 for a tetrahedron, 5 for a pyramid, 6 for a wedge and 8 for a hexahedron. */
  readonly corners: Uint32Array;
  readonly ends: Uint32Array;
}

const MOST_ELEMENTS = 1_000_000;

/** A hexahedron's corners, among those of a cell that are numbered along X first, then Y, then Z. */
export const VOXEL_CORNERS = [0, 1, 3, 2, 4, 5, 7, 6];

/** By the number of corners. A base comes first, counterclockwise as seen from the rest; each face is so as seen from outside. */
const FACES = new Map([
  [
    4,
    [
      [0, 2, 1],
      [0, 1, 3],
      [1, 2, 3],
      [2, 0, 3],
    ],
  ],
  [
    5,
    [
      [0, 3, 2, 1],
      [0, 1, 4],
      [1, 2, 4],
      [2, 3, 4],
      [3, 0, 4],
    ],
  ],
  [
    6,
    [
      [0, 2, 1],
      [3, 4, 5],
      [0, 1, 4, 3],
      [1, 2, 5, 4],
      [2, 0, 3, 5],
    ],
  ],
  [
    8,
    [
      [0, 3, 2, 1],
      [4, 5, 6, 7],
      [0, 1, 5, 4],
      [1, 2, 6, 5],
      [2, 3, 7, 6],
      [3, 0, 4, 7],
    ],
  ],
]);
/** The same element with its corners in the other sense. */
const MIRRORED = new Map([
  [4, [0, 2, 1, 3]],
  [5, [0, 3, 2, 1, 4]],
  [6, [0, 2, 1, 3, 5, 4]],
  [8, [0, 3, 2, 1, 4, 7, 6, 5]],
]);

export function cornersOfElement({ corners, ends }: Elements, element: number): number[] {
  return [...corners.subarray(startOf(ends, element), ends[element])];
}

/** Some programs give a wedge as a hexahedron with repeated corners, so a face may lose some, or vanish. */
export function facesOf(corners: readonly number[]): number[][] {
  return (FACES.get(corners.length) ?? [])
    .map((face) =>
      face
        .map((corner) => corners[corner])
        .filter((node, index, all) => node !== all[(index + 1) % all.length]),
    )
    .filter((face) => face.length > 2);
}

export function centerOf(positions: Float64Array, nodes: readonly number[]): Triple {
  return byAxis((axis) => sum(nodes, (node) => positions[3 * node + axis]) / nodes.length);
}

function trianglesOf(face: readonly number[]): Triple[] {
  return range(face.length - 2).map((corner) => [face[0], face[corner + 1], face[corner + 2]]);
}

export function elementVolume(positions: Float64Array, corners: readonly number[]): number {
  const apex = vertexAt(positions, corners[0]);
  return sum(facesOf(corners).flatMap(trianglesOf), (triangle) => {
    const normal = areaNormal(positions, ...triangle);
    return (
      sum(range(3), (axis) => normal[axis] * (positions[3 * triangle[0] + axis] - apex[axis])) / 6
    );
  });
}

/** Elements that are inside out are turned. */
export function createElements(
  positions: Float64Array,
  elements: readonly (readonly number[])[],
): Elements {
  if (elements.length === 0) throw new InputError('there is no solid element.');
  if (elements.length > MOST_ELEMENTS)
    throw new InputError(`there are over ${formatNumber(MOST_ELEMENTS)} elements, the limit.`);
  const turned = elements.map((corners) =>
    elementVolume(positions, corners) < 0
      ? (MIRRORED.get(corners.length) ?? []).map((corner) => corners[corner])
      : corners,
  );
  let end = 0;
  return {
    kind: 'elements',
    positions,
    corners: Uint32Array.from(turned.flat()),
    ends: Uint32Array.from(turned, ({ length }) => (end += length)),
  };
}

/** A hexahedron for each cell over a threshold. A plate gets its thickness. */
export function elementsOfDensity({ grid, values }: GridValues, threshold: number): Elements {
  const solid = { ...grid, dimensions: 3 as const };
  const { firstNodes, steps } = cornersOf(solid);
  const cells = range(values.length).filter((cell) => values[cell] > threshold);
  if (cells.length === 0) throw new InputError('No cell is over the threshold. Lower it.');
  if (cells.length > MOST_ELEMENTS) {
    throw new InputError(
      `That makes ${formatNumber(cells.length)} elements, and the limit is ${formatNumber(MOST_ELEMENTS)}. Use a coarser grid.`,
    );
  }
  return createElements(
    Float64Array.from(range(nodeCount(solid)).flatMap((node) => nodePlace(solid, node))),
    cells.map((cell) => VOXEL_CORNERS.map((corner) => firstNodes[cell] + steps[corner])),
  );
}

/** The faces that no two elements share. */
export function outerFacesOf(elements: Elements): { element: number; face: number[] }[] {
  const found = new Map<string, { element: number; face: number[] }>();
  for (let element = 0; element < elements.ends.length; element++) {
    for (const face of facesOf(cornersOfElement(elements, element))) {
      const key = face.toSorted((first, second) => first - second).join();
      if (!found.delete(key)) found.set(key, { element, face });
    }
  }
  return [...found.values()];
}

/** Its skin, with only the nodes that this uses. `markOf` colors each face. */
export function skinOf(
  elements: Elements,
  markOf?: (element: number, face: readonly number[]) => number,
): Mesh {
  const faces = outerFacesOf(elements);
  const numbers = new Map<number, number>();
  const triangles = faces
    .flatMap(({ face }) => trianglesOf(face).flat())
    .map((node) => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1);
  const mesh = createMesh(
    Float64Array.from([...numbers.keys()].flatMap((node) => vertexAt(elements.positions, node))),
    Uint32Array.from(triangles),
  );
  return markOf
    ? {
        ...mesh,
        marks: Uint8Array.from(
          faces.flatMap(({ element, face }) => trianglesOf(face).map(() => markOf(element, face))),
        ),
      }
    : mesh;
}

export function elementsFault({ positions, corners, ends }: Elements): string | undefined {
  if (!allFinite(positions)) return 'has a coordinate that is not a finite number';
  if (!ends.every((end, element) => FACES.has(end - startOf(ends, element))))
    return 'has an element of an unknown kind';
  return corners.every((node) => 3 * node < positions.length)
    ? undefined
    : 'has an element on a node that does not exist';
}

/** Turned, and then stood on Z 0 with its middle at a point. Nodes that no element uses do not count. */
export function standElements(
  elements: Elements,
  turn: Triple,
  middle: readonly number[],
): Elements {
  const { positions } = transformMesh(
    createMesh(elements.positions, new Uint32Array(0)),
    rotation(turn),
  );
  const box = elementsBox({ ...elements, positions });
  const shift = [middle[0] - boxCenter(box)[0], middle[1] - boxCenter(box)[1], -box.min[2]];
  return { ...elements, positions: positions.map((place, at) => place + shift[at % 3]) };
}

export function elementsBox({ positions, corners }: Elements): Box {
  return boxAround(
    Float64Array.from([...new Set(corners)].flatMap((node) => vertexAt(positions, node))),
  );
}
