// The equations of some elements of a patch, solved by Cholesky's method in a band.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { square } from '../../base/math';
import { addScaled, partsOf } from '../../base/numbers';
import { byAxis } from '../../geometry/box';
import { placesBy, stridesOf } from '../../geometry/grid';
import { channelsOf, type Physics } from '../physics';
import { BandMatrix } from '../solver/band';
import type { Workspace } from '../solver/workspace';
import { Couplings } from './couplings';
import type { SplineSpace } from './space';

/** Arrays over the unknowns have all control points for each field in turn. */
export interface SplineEquations {
  readonly physics: Physics;
  readonly material: Float64Array;
  readonly held: Uint32Array;
  /** If absent, all. Control points that count in none of them stay at 0. */
  readonly elements?: Int32Array;
}

/** About ten seconds, in which nothing can stop it. */
const MOST_OPERATIONS = 5e10;

/** How much each product of two slopes adds to the entry between two fields. */
function factorsOf(
  { physics: { strains }, material }: SplineEquations,
  dimensions: number,
  own: number,
  other: number,
): Float64Array {
  const factors = new Float64Array(dimensions * dimensions);
  const termsIn = (wanted: number) =>
    strains.flatMap((derivatives, strain) =>
      derivatives.flatMap(({ field, axis = 0 }) => (field === wanted ? { strain, axis } : [])),
    );
  for (const first of termsIn(own))
    for (const second of termsIn(other))
      factors[first.axis * dimensions + second.axis] +=
        material[first.strain * strains.length + second.strain];
  return factors;
}

/** By unknown its row, or -1. They run fastest along the axis with the fewest control points, which keeps the band narrow. */
function numberUnknowns(
  space: SplineSpace,
  { physics: { fields }, held, elements = space.allElements }: SplineEquations,
) {
  const { counts, controlCount, firsts, offsets } = space;
  const rows = new Int32Array(fields * controlCount).fill(-1);
  const steps = Int32Array.from(
    range(fields).flatMap((field) => [...offsets].map((offset) => field * controlCount + offset)),
  );
  for (let index = 0; index < elements.length; index++)
    for (let local = 0; local < steps.length; local++)
      rows[firsts[elements[index]] + steps[local]] = 0;
  for (const unknown of held) rows[unknown] = -1;

  const axes = range(3).toSorted((first, second) => counts[first] - counts[second]);
  let [size, band] = [0, 0];
  for (const point of placesBy(
    byAxis((axis) => counts[axes[axis]]),
    byAxis((axis) => stridesOf(counts)[axes[axis]]),
  ))
    for (let unknown = point; unknown < rows.length; unknown += controlCount)
      if (rows[unknown] === 0) rows[unknown] = size++;
  for (let index = 0; index < elements.length; index++) {
    let least = size;
    let most = 0;
    for (let local = 0; local < steps.length; local++) {
      const row = rows[firsts[elements[index]] + steps[local]];
      if (row >= 0 && row < least) least = row;
      if (row > most) most = row;
    }
    band = Math.max(band, most - least);
  }
  return { rows, size, band };
}

export class SplineSystem {
  readonly elements: Int32Array;
  private readonly rows: Int32Array;
  private readonly matrix: BandMatrix;
  private readonly couplings: Couplings;

  constructor(
    workspace: Workspace,
    readonly space: SplineSpace,
    private readonly equations: SplineEquations,
  ) {
    const { rows, size, band } = numberUnknowns(space, equations);
    if (size * square(band) > MOST_OPERATIONS)
      throw new InputError(
        'The patch has too many control points to be solved. Use fewer elements, or a lower degree.',
      );
    this.elements = equations.elements ?? space.allElements;
    this.rows = rows;
    this.matrix = new BandMatrix(workspace, size, band);
    this.couplings = new Couplings(space);
  }

  /** `weights` are by Gauss point: its volume times its share of the material. `diagonal` is by unknown. */
  factor(weights: Float64Array, diagonal?: Float64Array): void {
    const { rows, matrix, couplings, elements, equations, space } = this;
    const squares = couplings.ofSlopes(weights, elements);
    matrix.entries.fill(0);
    for (const own of range(equations.physics.fields))
      for (const other of range(equations.physics.fields))
        this.addEntries(squares, own, other, factorsOf(equations, space.dimensions, own, other));
    diagonal?.forEach(
      (entry, unknown) => rows[unknown] >= 0 && matrix.add(rows[unknown], rows[unknown], entry),
    );
    matrix.factor();
  }

  /** Held unknowns are 0. */
  solve(loads: Float64Array): Float64Array {
    const { rows, matrix } = this;
    for (let unknown = 0; unknown < rows.length; unknown++)
      if (rows[unknown] >= 0) matrix.values[rows[unknown]] = loads[unknown];
    const [values, solution] = [matrix.solve(), new Float64Array(rows.length)];
    for (let unknown = 0; unknown < rows.length; unknown++)
      if (rows[unknown] >= 0) solution[unknown] = values[rows[unknown]];
    return solution;
  }

  /** By Gauss point, the strains times the stresses that they would have in solid material. */
  energiesOf(solution: Float64Array): Float64Array {
    const { space, elements, equations } = this;
    const { physics, material } = equations;
    const fields = partsOf(solution, physics.fields);
    const strains = physics.strains.map((derivatives) =>
      derivatives
        .map(({ field, axis = 0 }) => space.read(fields[field], space.slopes[axis], elements))
        .reduce((total, part) => addScaled(total, part)),
    );
    const energies = new Float64Array(space.volumes.length);
    for (const [row, column] of channelsOf(physics)) {
      const [left, right, entry] = [
        strains[row],
        strains[column],
        (row === column ? 1 : 2) * material[row * strains.length + column],
      ];
      if (entry === 0) continue;
      for (let point = 0; point < energies.length; point++)
        energies[point] += entry * left[point] * right[point];
    }
    return energies;
  }

  private addEntries(
    squares: Float64Array,
    own: number,
    other: number,
    factors: Float64Array,
  ): void {
    const {
      rows,
      matrix: { entries, band },
      couplings: { steps },
      space: { controlCount },
    } = this;
    const middle = steps.length >> 1;
    for (let point = 0; point < controlCount; point++) {
      const row = rows[own * controlCount + point];
      if (row < 0) continue;
      // Between a point and itself, half of the fields' pairs are mirror images.
      const last = other > own ? middle - 1 : middle;
      for (
        let neighbor = 0, at = point * (middle + 1) * factors.length;
        neighbor <= last;
        neighbor++
      ) {
        let entry = 0;
        for (let product = 0; product < factors.length; product++)
          entry += factors[product] * squares[at++];
        const column = entry === 0 ? -1 : rows[other * controlCount + point + steps[neighbor]];
        if (column >= 0)
          entries[(Math.max(row, column) + 1) * band + Math.min(row, column)] += entry;
      }
    }
  }
}
