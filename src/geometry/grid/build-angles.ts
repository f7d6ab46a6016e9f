// How far the surface of a density leans, from its gradient. After Bender, whose appendix gives the masks.

import { range, sum } from '../../base/arrays';
import { angleOf, exponential, length3, square } from '../../base/math';
import { byAxis, type Triple } from '../box';
import {
  centerOf,
  cornersOfElement,
  elementVolume,
  outerFacesOf,
  type Elements,
} from '../elements/elements';
import type { GridValues } from '../field/grid-field';
import { indicesOf, neighborFinder, stridesOf, type Grid } from './grid';

export const MASKS = ['sobel', 'prewitt'] as const;

/** In degrees: 90 for a ceiling, 0 for a wall and -90 for a floor. The gradient points into the solid. */
export function overhangOfGradient(gradient: Triple, build: Triple): number {
  const rise = sum(range(3), (axis) => gradient[axis] * build[axis]) / length3(...build);
  return angleOf(Math.sqrt(Math.max(square(length3(...gradient)) - square(rise), 0)), rise);
}

/** The difference of the two planes beside a cell, with 0 beyond the grid, or with `isLevel` the cell's own value. */
export function maskGradient(
  { counts, cell, dimensions }: Grid,
  values: Float64Array,
  at: number,
  mask: (typeof MASKS)[number],
  isLevel = false,
): Triple {
  const [column, row, plane] = indicesOf(counts, at);
  const strides = stridesOf(counts);
  const middle = mask === 'sobel' ? 2 : 1;
  const gradient: [number, number, number] = [0, 0, 0];
  for (let entry = 0; entry < (dimensions === 2 ? 9 : 27); entry++) {
    const steps = [
      (entry % 3) - 1,
      (Math.floor(entry / 3) % 3) - 1,
      dimensions === 2 ? 0 : Math.floor(entry / 9) - 1,
    ];
    const isWithin =
      (column + steps[0]) >>> 0 < counts[0] &&
      (row + steps[1]) >>> 0 < counts[1] &&
      (plane + steps[2]) >>> 0 < counts[2];
    const other = at + steps[0] + steps[1] * strides[1] + steps[2] * strides[2];
    let value = (middle + 2) * (isWithin ? values[other] : Number(isLevel) * values[at]);
    for (let axis = 0; axis < dimensions; axis++)
      value *= (steps[axis] === 0 ? middle : 1) / (middle + 2);
    for (let axis = 0; axis < dimensions; axis++)
      gradient[axis] += (steps[axis] * value) / (2 * cell[axis]);
  }
  return gradient;
}

/** The solid cells that have a void, or the edge of the grid, beside them. */
export function surfaceCells(grid: Grid, solid: ArrayLike<number>): number[] {
  const neighborOf = neighborFinder(grid);
  const found: number[] = [];
  for (let cell = 0; cell < solid.length; cell++) {
    if (!solid[cell]) continue;
    let side = 0;
    while (side < 2 * grid.dimensions && solid[neighborOf(cell, side)]) side++;
    if (side < 2 * grid.dimensions) found.push(cell);
  }
  return found;
}

/** On the surface cells of a design. `slopes` is the field whose gradient is taken. */
export function gridBuildAngles(
  { grid, values }: GridValues,
  slopes: Float64Array,
  build: Triple,
  mask: (typeof MASKS)[number],
): GridValues {
  const inside = new Uint8Array(values.length);
  const angles = new Float64Array(values.length);
  for (const cell of surfaceCells(
    grid,
    values.map((value) => Number(value > 0.5)),
  )) {
    inside[cell] = 1;
    angles[cell] = overhangOfGradient(maskGradient(grid, slopes, cell, mask), build);
  }
  return { grid, inside, values: angles, name: 'overhang', unit: '°' };
}

interface Sample {
  readonly center: Triple;
  readonly volume: number;
  readonly value: number;
}

/**
 * For elements of any mix: a Gaussian mean of the differences to their neighbors, each by the sign of its side. The thesis
 * takes the values themselves, which gives a constant a gradient on an uneven mesh. Beyond each outer face lies a void, unless the plate holds it.
 */
export function gaussianGradients(
  elements: Elements,
  values: ArrayLike<number>,
  radius: number,
  isHeld: (face: readonly number[]) => boolean = () => false,
): (element: number) => Triple {
  const { positions } = elements;
  const own = range(elements.ends.length).map((element): Sample => {
    const corners = cornersOfElement(elements, element);
    return {
      center: centerOf(positions, corners),
      volume: elementVolume(positions, corners),
      value: values[element],
    };
  });
  const voids = outerFacesOf(elements).map(({ element, face }): Sample => {
    const middle = centerOf(positions, face);
    return {
      ...own[element],
      center: byAxis((axis) => 2 * middle[axis] - own[element].center[axis]),
      value: isHeld(face) ? values[element] : 0,
    };
  });
  // `entry` picks one of the 27 cubes around a point. The middle one, 13, is its own.
  const keyOf = (point: Triple, entry = 13) =>
    point
      .map((part, axis) => Math.floor(part / radius) + (Math.floor(entry / [1, 3, 9][axis]) % 3))
      .join();
  const buckets = new Map<string, Sample[]>();
  for (const sample of [...own, ...voids])
    if (!buckets.get(keyOf(sample.center))?.push(sample))
      buckets.set(keyOf(sample.center), [sample]);

  return (element) => {
    const { center, value } = own[element];
    const gradient = [0, 0, 0];
    let total = 0;
    for (const other of range(27).flatMap((entry) => buckets.get(keyOf(center, entry)) ?? [])) {
      const away = byAxis((axis) => other.center[axis] - center[axis]);
      const distance = length3(...away) / radius;
      const weight = distance < 1 ? other.volume * exponential(-square(3 * distance) / 2) : 0;
      total += weight;
      away.forEach(
        (part, axis) =>
          (gradient[axis] +=
            Math.abs(part) > 1e-9 * radius ? weight * (other.value - value) * Math.sign(part) : 0),
      );
    }
    return byAxis((axis) => gradient[axis] / total);
  };
}
