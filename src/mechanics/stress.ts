// From strains to stresses, and to how near those are to breaking the material. All are arrays of tensors.

import { addScaled, partsOf } from '../base/numbers';
import { readTensor, VOIGT } from '../geometry/grid/tensors';
import { stiffnessIn, type Material, type Strengths } from './material';
import { channelsOf, elasticity, type Entry } from './physics';

/** That of solid material. Each entry is the same everywhere, or has a value for each place. */
export interface Stiffness {
  readonly entries: readonly Entry[];
  readonly values: readonly (number | Float64Array)[];
}

export function evenStiffness(material: Material, dimensions: 2 | 3): Stiffness {
  const [matrix, size] = [stiffnessIn(material, dimensions), VOIGT[dimensions].length];
  const entries = channelsOf(elasticity(dimensions)).filter(
    ([row, column]) => matrix[row * size + column] !== 0,
  );
  return { entries, values: entries.map(([row, column]) => matrix[row * size + column]) };
}

function sizeOf(entries: readonly Entry[]): number {
  return entries[entries.length - 1][1] + 1;
}

export function stressesOf({ entries, values }: Stiffness, strains: Float64Array): Float64Array {
  const stresses = new Float64Array(strains.length);
  const [from, to] = [strains, stresses].map((tensors) => partsOf(tensors, sizeOf(entries)));
  entries.forEach(([row, column], entry) => {
    addScaled(to[row], from[column], values[entry]);
    if (row !== column) addScaled(to[column], from[row], values[entry]);
  });
  return stresses;
}

/** From a gradient by the stresses, to that by each entry of the stiffness. */
export function reverseStresses(
  entries: readonly Entry[],
  strains: Float64Array,
  byStresses: Float64Array,
): Float64Array[] {
  const [from, by] = [strains, byStresses].map((tensors) => partsOf(tensors, sizeOf(entries)));
  return entries.map(([row, column]) => {
    const slopes = addScaled(new Float64Array(from[0].length), from[column], by[row]);
    return row === column ? slopes : addScaled(slopes, from[row], by[column]);
  });
}

function failureFactors({
  tensionAlong,
  compressionAlong,
  tensionAcross,
  compressionAcross,
  shearStrength,
}: Strengths) {
  const [alongSquared, acrossSquared] = [
    1 / (tensionAlong * compressionAlong),
    1 / (tensionAcross * compressionAcross),
  ];
  return {
    ofAlong: 1 / tensionAlong - 1 / compressionAlong,
    ofAcross: 1 / tensionAcross - 1 / compressionAcross,
    alongSquared,
    acrossSquared,
    ofBoth: -Math.sqrt(alongSquared * acrossSquared),
    shearSquared: 1 / (shearStrength * shearStrength),
  };
}

function multiply(first: Float64Array, second: Float64Array, product: Float64Array): void {
  for (let row = 0; row < 9; row += 3)
    for (let column = 0; column < 3; column++)
      product[row + column] =
        first[row] * second[column] +
        first[row + 1] * second[column + 3] +
        first[row + 2] * second[column + 6];
}

const traceOf = (matrix: Float64Array) => matrix[0] + matrix[4] + matrix[8];

/**
 * The criterion of Tsai and Wu, as the share of the load that breaks the material, with its derivatives. It is
 * written in invariants of the stress and the fibers' moments, so that it needs no rotation and holds in space too.
 */
export function failureIndices(
  strengths: Strengths,
  dimensions: 2 | 3,
  stresses: Float64Array,
  moments: Float64Array,
) {
  const { ofAlong, ofAcross, alongSquared, acrossSquared, ofBoth, shearSquared } =
    failureFactors(strengths);
  const pairs = VOIGT[dimensions];
  const count = stresses.length / pairs.length;
  const [indices, byStresses, byMoments] = [count, stresses.length, stresses.length].map(
    (length) => new Float64Array(length),
  );
  const [stress, moment, squared, mixed, twice] = [0, 1, 2, 3, 4].map(() => new Float64Array(9));
  const ofTraction = shearSquared - 3 * acrossSquared;

  for (let place = 0; place < count; place++) {
    readTensor(stresses, dimensions, place, stress);
    readTensor(moments, dimensions, place, moment);
    multiply(stress, stress, squared);
    multiply(stress, moment, mixed);
    multiply(stress, mixed, twice);
    const along = traceOf(mixed);
    const across = traceOf(stress) - along;
    const linear = ofAlong * along + ofAcross * across;
    const ofAlongSquared = alongSquared + 1.5 * acrossSquared - shearSquared;
    const quadratic =
      ofAlongSquared * along * along +
      ofBoth * along * across +
      acrossSquared * (1.5 * traceOf(squared) - 0.5 * across * across) +
      ofTraction * traceOf(twice);
    const root = Math.sqrt(linear * linear + 4 * quadratic);
    if (!(root > 0)) continue;
    const index = (indices[place] = (linear + root) / 2);

    const byAcross = index * ofAcross + ofBoth * along - acrossSquared * across;
    const byAlong = index * ofAlong + 2 * ofAlongSquared * along + ofBoth * across - byAcross;
    for (let part = 0; part < pairs.length; part++) {
      const row = pairs[part][0];
      const column = pairs[part][1];
      const at = 3 * row + column;
      const scale = (row === column ? 1 : 2) / root;
      byStresses[part * count + place] =
        scale *
        (byAlong * moment[at] +
          (row === column ? byAcross : 0) +
          3 * acrossSquared * stress[at] +
          ofTraction * (mixed[at] + mixed[3 * column + row]));
      byMoments[part * count + place] = scale * (byAlong * stress[at] + ofTraction * squared[at]);
    }
  }
  return { indices, byStresses, byMoments };
}
