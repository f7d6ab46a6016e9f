// The skin of an element mesh, colored by what would not print.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { boxDiagonal, type Triple } from '../../geometry/box';
import {
  cornersOfElement,
  elementsBox,
  skinOf,
  type Elements,
} from '../../geometry/elements/elements';
import { gaussianGradients, overhangOfGradient } from '../../geometry/grid/build-angles';
import { Mark, vertexAt, type Mesh } from '../../geometry/mesh/mesh';
import type { Workspace } from '../../mechanics/solver/workspace';
import { speedOf } from './front/filter';
import { Front } from './front/front';
import { meshLinks } from './front/links';
import { riseOf } from './front/local-update';

/** In degrees: short of the limit by less is doubtful. */
const DOUBT = 5;
/** Each node's links take some 100 kB. */
const MOST_NODES = 5000;

/** By node, above the lowest that is used. */
function heightsOf({ positions, corners }: Elements, build: Triple): Float64Array {
  const speed = speedOf(build, 45);
  const levels = Float64Array.from(range(positions.length / 3), (node) =>
    riseOf(speed, vertexAt(positions, node)),
  );
  const lowest = corners.reduce((least, node) => Math.min(least, levels[node]), Infinity);
  return levels.map((level) => level - lowest);
}

const onPlate = (elements: Elements) => 1e-6 * boxDiagonal(elementsBox(elements));

export function markByAngle(
  elements: Elements,
  build: Triple,
  overhang: number,
  radius: number,
): Mesh {
  const [heights, plate] = [heightsOf(elements, build), onPlate(elements)];
  const isHeld = (face: readonly number[]) => face.every((node) => heights[node] <= plate);
  const gradientOf = gaussianGradients(
    elements,
    new Uint8Array(elements.ends.length).fill(1),
    radius,
    isHeld,
  );
  return skinOf(elements, (element, face) => {
    const angle = isHeld(face) ? 0 : overhangOfGradient(gradientOf(element), build);
    return angle > overhang + 1e-6
      ? Mark.bad
      : angle > overhang - DOUBT
        ? Mark.doubtful
        : Mark.plain;
  });
}

/** By how late a front from the plate comes, which passes only through the solid. */
export function markByDelay(
  elements: Elements,
  build: Triple,
  overhang: number,
  allowed: number,
  workspace: Workspace,
): Mesh {
  const simplices = range(elements.ends.length).map((element) =>
    cornersOfElement(elements, element),
  );
  const [heights, plate] = [heightsOf(elements, build), onPlate(elements)];
  if (simplices.some(({ length }) => length !== 4))
    throw new InputError('A front needs tetrahedra alone. Set Method to angle.');
  if (heights.length > MOST_NODES)
    throw new InputError(
      `A front takes at most ${formatNumber(MOST_NODES)} nodes. Voxelize the skin, and use Overhang Delay.`,
    );

  const places = range(heights.length).map((node) => vertexAt(elements.positions, node));
  const front = new Front(
    workspace,
    meshLinks(places, simplices, speedOf(build, overhang)),
    places.length,
    { parts: 1, band: 0 },
  );
  front.slowness.set(heights.map((height) => Number(height > plate)));
  front.times.set(heights.map((height) => (height > plate ? Infinity : height)));
  front.propagate();
  return skinOf(elements, (_, face) =>
    face.some((node) => front.times[node] - heights[node] > allowed) ? Mark.bad : Mark.plain,
  );
}
