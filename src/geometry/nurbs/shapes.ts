import type { Triple } from '../box';
import type { Basis } from './basis';
import type { Patch } from './patch';

export const PATCH_SHAPES = ['rectangle', 'quarter-annulus', 'l-shape', 'box'] as const;

const LINE: Basis = { degree: 1, knots: [0, 0, 1, 1] };

/** It fills a box from the origin, whose height is a plate's thickness. `inner` is the share that an annulus's hole or an L's arms take. */
export function patchOf(shape: (typeof PATCH_SHAPES)[number], size: Triple, inner: number): Patch {
  const patch = (bases: Basis[], corners: number[][], weights = corners.map(() => 1)): Patch => ({
    bases,
    points: Float64Array.from(
      corners.flatMap(([x, y, z = 0]) => [x * size[0], y * size[1], z * size[2]]),
    ),
    weights: Float64Array.from(weights),
    thickness: bases.length === 2 ? size[2] : 1,
  });
  const square = [0, 1].flatMap((y) => [0, 1].map((x) => [x, y]));
  switch (shape) {
    case 'rectangle':
      return patch([LINE, LINE], square);
    case 'box':
      return patch(
        [LINE, LINE, LINE],
        [0, 1].flatMap((z) => square.map((corner) => [...corner, z])),
      );
    case 'quarter-annulus':
      return patch(
        [{ degree: 2, knots: [0, 0, 0, 1, 1, 1] }, LINE],
        [inner, 1].flatMap((radius) => [
          [0, radius],
          [radius, radius],
          [radius, 0],
        ]),
        [1, Math.SQRT1_2, 1, 1, Math.SQRT1_2, 1],
      );
    case 'l-shape':
      return patch(
        [{ degree: 1, knots: [0, 0, 0.5, 1, 1] }, LINE],
        [0, inner].flatMap((side) => [
          [side, 1],
          [side, side],
          [1, side],
        ]),
      );
  }
}
