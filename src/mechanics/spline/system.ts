// The equations of some elements of a patch, solved by Cholesky's method in a band.

import { concatenate, range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { square } from '../../base/math';
import { partsOf } from '../../base/numbers';
import { byAxis } from '../../geometry/box';
import { placesBy, stridesOf } from '../../geometry/grid/grid';
import { channelsOf, type Physics } from '../physics';
import { BandMatrix } from '../solver/band';
import type { Integrator } from './integrator';

/** Arrays over the unknowns have all control points for each field in turn. */
export interface SplineEquations {
  readonly physics: Physics;
  readonly material: Float64Array;
  readonly held: Uint32Array;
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
      factors[second.axis * dimensions + first.axis] +=
        material[first.strain * strains.length + second.strain];
  return factors;
}

/** By unknown its row, or -1. They run fastest along the axis with the fewest control points, which keeps the band narrow. */
function numberUnknowns(
  { space, elements }: Integrator,
  { physics: { fields }, held }: SplineEquations,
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

/** It is of the elements that count as it is made. Control points in none of them stay at 0. */
export class SplineSystem {
  private readonly rows: Int32Array;
  private readonly matrix: BandMatrix;
  private readonly layout: Parameters<Integrator['assemble']>[1];
  /** By Gauss point: each strain, and then the energies. */
  private readonly scratch: Float64Array[];
  private isFresh = true;

  constructor(
    private readonly integrator: Integrator,
    private readonly equations: SplineEquations,
  ) {
    const [{ workspace, space }, { fields, strains }] = [integrator, equations.physics];
    const { rows, size, band } = numberUnknowns(integrator, equations);
    if (size * square(band) > MOST_OPERATIONS)
      throw new InputError(
        'The patch has too many control points to be solved. Use fewer elements, or a lower degree.',
      );
    const factors = range(fields).flatMap((own) =>
      range(fields).map((other) => factorsOf(equations, space.dimensions, own, other)),
    );
    this.rows = rows;
    this.matrix = new BandMatrix(workspace, size, band);
    this.layout = {
      fields,
      factors: workspace.store(concatenate(Float64Array, factors)),
      rows: workspace.store(rows),
    };
    this.scratch = range(strains.length + 1).map(() => workspace.allocate(integrator.length));
  }

  /** `weights` are by Gauss point: its volume times its share of the material. `diagonal` is by unknown. */
  factor(weights: Float64Array, diagonal?: Float64Array): void {
    const { rows, matrix } = this;
    if (!this.isFresh) matrix.entries.fill(0);
    this.isFresh = false;
    this.integrator.assemble(weights, this.layout, matrix);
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

  /** By Gauss point, the strains times the stresses that they would have in solid material. The next call changes it. */
  energiesOf(solution: Float64Array): Float64Array {
    const {
      integrator,
      equations: { physics, material },
      scratch,
    } = this;
    const [fields, count] = [partsOf(solution, physics.fields), physics.strains.length];
    for (const part of scratch) part.fill(0);
    physics.strains.forEach((derivatives, strain) =>
      derivatives.forEach(({ field, axis }) =>
        integrator.addRead(scratch[strain], fields[field], axis),
      ),
    );
    const energies = scratch[count];
    for (const [row, column] of channelsOf(physics)) {
      const left = scratch[row];
      const right = scratch[column];
      const entry = (row === column ? 1 : 2) * material[row * count + column];
      if (entry === 0) continue;
      for (let point = 0; point < energies.length; point++)
        energies[point] += entry * left[point] * right[point];
    }
    return energies;
  }
}
