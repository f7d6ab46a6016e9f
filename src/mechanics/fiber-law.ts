// The stiffness of a fiber material whose fibers have the moments M, with no rotation and no angle:
//   σ = λ tr(ε) I + 2μ ε + α (tr(ε) M + (M : ε) I) + β (M : ε) M + 2γ (M ε + ε M)
// For moments that are too short for a unit direction, this is the blend of Fujimoto and others, "Optimum
// design method for structural configuration and fiber arrangement for fiber-reinforced composites".

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { addScaled, partsOf, productOf } from '../base/numbers';
import { momentsOf, VOIGT } from '../geometry/grid/tensors';
import { stiffnessIn, type Material } from './material';
import { channelsOf, elasticity, type Entry } from './physics';

/** An entry is its constant, plus a factor for each of some moments, plus β times those of its row and its column. */
interface Formula {
  readonly constant: number;
  readonly terms: readonly (readonly [moment: number, factor: number])[];
}

const same = (first: number, second: number) => Number(first === second);

function constantsOf(stiffness: Float64Array, dimensions: 2 | 3) {
  const size = VOIGT[dimensions].length;
  const [along, coupling, across, shear] = [0, 1, size + 1, size * size - 1].map(
    (at) => stiffness[at],
  );
  const mu = dimensions === 2 ? shear : stiffness[3 * size + 3];
  const [lambda, gamma] = [across - 2 * mu, shear - mu];
  const alpha = coupling - lambda;
  return { lambda, mu, alpha, gamma, beta: along - across - 2 * alpha - 4 * gamma };
}

export class FiberLaw {
  readonly entries: readonly Entry[];
  private readonly formulas: readonly Formula[];
  private readonly beta: number;
  private readonly parts: number;

  /** Fibers that keep square to the axis `across` leave some entries 0, which saves time. */
  constructor(material: Material, dimensions: 2 | 3, across?: number) {
    const [stiffness, pairs] = [stiffnessIn(material, dimensions), VOIGT[dimensions]];
    const { lambda, mu, alpha, beta, gamma } = constantsOf(stiffness, dimensions);
    const isOdd = (part: number) => pairs[part].filter((axis) => axis === across).length % 2;
    this.beta = beta;
    this.parts = pairs.length;
    this.entries = channelsOf(elasticity(dimensions)).filter(
      ([row, column]) => isOdd(row) === isOdd(column),
    );
    this.formulas = this.entries.map(([row, column]) => {
      const [a, b, c, d] = [...pairs[row], ...pairs[column]];
      const terms = pairs.map(([first, second], moment) => {
        const part = (one: number, other: number) =>
          Number(Math.min(one, other) === first && Math.max(one, other) === second);
        const mixed =
          same(a, c) * part(b, d) +
          same(a, d) * part(b, c) +
          same(b, c) * part(a, d) +
          same(b, d) * part(a, c);
        return [
          moment,
          alpha * (same(a, b) * part(c, d) + same(c, d) * part(a, b)) + gamma * mixed,
        ] as const;
      });
      return {
        constant:
          lambda * same(a, b) * same(c, d) +
          mu * (same(a, c) * same(b, d) + same(a, d) * same(b, c)),
        terms: terms.filter(([, factor]) => factor !== 0),
      };
    });

    const alongX = this.stiffness(momentsOf(Float64Array.of(1, 0, 0), dimensions));
    if (
      this.entries.some(
        ([row, column], entry) =>
          Math.abs(alongX[entry][0] - stiffness[row * pairs.length + column]) > 1e-6 * stiffness[0],
      )
    )
      throw new InputError(
        'Only a material that is the same all around X can be given directions. Use Fiber Material, with its Axis at x.',
      );
  }

  /** For each entry, its value at each place. */
  stiffness(moments: Float64Array): Float64Array[] {
    const [parts, beta] = [partsOf(moments, this.parts), this.beta];
    return this.entries.map(([row, column], entry) => {
      const first = parts[row];
      const second = parts[column];
      const { constant, terms } = this.formulas[entry];
      const values = new Float64Array(first.length);
      for (let place = 0; place < values.length; place++)
        values[place] = constant + beta * first[place] * second[place];
      for (const [moment, factor] of terms) addScaled(values, parts[moment], factor);
      return values;
    });
  }

  /** From a gradient by the entries, each scaled by `shares`, to that by the moments. */
  reverse(
    moments: Float64Array,
    byEntries: readonly Float64Array[],
    shares?: Float64Array,
  ): Float64Array {
    const byMoments = new Float64Array(moments.length);
    const parts = partsOf(moments, this.parts);
    const totals = partsOf(byMoments, this.parts);
    const { beta } = this;
    for (const entry of range(this.entries.length)) {
      const [row, column] = this.entries[entry];
      const slopes = shares ? productOf(byEntries[entry], shares) : byEntries[entry];
      const first = parts[row];
      const second = parts[column];
      const byFirst = totals[row];
      const bySecond = totals[column];
      for (let place = 0; place < slopes.length; place++) {
        byFirst[place] += beta * slopes[place] * second[place];
        bySecond[place] += beta * slopes[place] * first[place];
      }
      for (const [moment, factor] of this.formulas[entry].terms)
        addScaled(totals[moment], slopes, factor);
    }
    return byMoments;
  }
}
