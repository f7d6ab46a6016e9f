import { direction } from '../../base/math';
import { boxSize } from '../../geometry/box';
import { negativeRegion } from '../../geometry/field/level-set';
import type { PlaneLattice } from '../../geometry/field/sample-plane';
import { intersect } from '../../geometry/plane/clipper';
import { regionBox, regionFromRings, ringsOf } from '../../geometry/plane/region';
import { isLongerThan } from './lines';
import type { Pattern } from './pattern';

/** The mean length of a gyroid's section in a square of one period, in periods. */
const LINE_PER_PERIOD = 2.45;
const SAMPLES_PER_PERIOD = 14;
/** That of the coarsest graded gyroid. It is fixed, so that all layers have the same ones. */
const LEAST_DENSITY = 0.025;

function octavesUpTo(density: number): number[] {
  const octaves = [LEAST_DENSITY, 2 * LEAST_DENSITY];
  while (octaves[octaves.length - 1] < density) octaves.push(2 * octaves[octaves.length - 1]);
  return octaves;
}

/** The gyroid's level function in a plane, by column and row of a lattice. */
function waveOf({ origin, counts, step }: PlaneLattice, z: number, period: number) {
  const turns = (axis: number) =>
    Array.from({ length: counts[axis] }, (_, index) =>
      direction((360 * (origin[axis] + index * step)) / period),
    );
  const columns = turns(0);
  const rows = turns(1);
  const height = direction((360 * z) / period);
  return (column: number, row: number) =>
    columns[column].sine * rows[row].cosine +
    rows[row].sine * height.cosine +
    height.sine * columns[column].cosine;
}

/**
 * Loops around the side of a gyroid that is negative. A graded one blends two gyroids an octave apart,
 * so that the mean square of their wave numbers is that of the density that is wanted.
 */
export const layGyroid: Pattern = (builder, { centers, density, z, bead }) => {
  const periodAt = (share: number) => (LINE_PER_PERIOD * bead.width) / share;
  const isEven = typeof density === 'number';
  const octaves = isEven ? [density] : octavesUpTo(density.greatest);

  const box = regionBox(centers);
  const step =
    periodAt(isEven ? density : Math.max(density.greatest, LEAST_DENSITY)) / SAMPLES_PER_PERIOD;
  const [columns, rows] = boxSize(box).map((size) => Math.ceil(size / step) + 4);
  const origin = box.min.map((least) => step * (Math.floor(least / step) - 1));
  const lattice = { origin, counts: [columns, rows], step };
  const waves = octaves.map((share) => waveOf(lattice, z, periodAt(share)));

  const levelAt = (column: number, row: number): number => {
    if (isEven) return waves[0](column, row);
    const wanted = Math.max(
      density.at(origin[0] + column * step, origin[1] + row * step),
      LEAST_DENSITY,
    );
    let octave = 0;
    while (octave + 2 < octaves.length && octaves[octave + 1] <= wanted) octave++;
    const ratio = Math.min(wanted / octaves[octave], 2);
    return (
      Math.sqrt(4 - ratio * ratio) * waves[octave](column, row) +
      Math.sqrt(ratio * ratio - 1) * waves[octave + 1](column, row)
    );
  };
  // The rim stays positive, which closes every contour.
  const values = new Float64Array(columns * rows).fill(1);
  for (let row = 1; row < rows - 1; row++) {
    for (let column = 1; column < columns - 1; column++)
      values[row * columns + column] = levelAt(column, row);
  }

  const loops = ringsOf(intersect(centers, negativeRegion(values, lattice)));
  builder.addLoops(
    regionFromRings(loops.filter((loop) => isLongerThan(loop, 3 * bead.width))),
    z,
    bead,
  );
};
