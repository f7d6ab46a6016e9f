import { range } from '../base/arrays';
import { choleskySolver } from '../base/cholesky';
import { diagonalMatrix } from './physics';

export interface MaterialProperties {
  /** In MPa. */
  readonly modulus: number;
  readonly poisson: number;
  /** In MPa: the von Mises stress at which it yields or breaks. */
  readonly strength: number;
  /** In g/cm³. */
  readonly density: number;
  /** In W/(m·K). */
  readonly conductivity: number;
}

export interface Material extends Omit<MaterialProperties, 'modulus' | 'poisson'> {
  readonly kind: 'material';
  /** From strains to stresses, 6 × 6 in the order of `VOIGT`. */
  readonly stiffness: Float64Array;
}

/** Round figures for the solid material. A print is weaker, across its layers most of all. */
export const MATERIALS = {
  pla: { modulus: 3500, poisson: 0.36, strength: 50, density: 1.24, conductivity: 0.13 },
  petg: { modulus: 2100, poisson: 0.38, strength: 45, density: 1.27, conductivity: 0.2 },
  abs: { modulus: 2200, poisson: 0.35, strength: 38, density: 1.04, conductivity: 0.17 },
  nylon: { modulus: 1700, poisson: 0.39, strength: 45, density: 1.01, conductivity: 0.22 },
  aluminum: { modulus: 70_000, poisson: 0.33, strength: 230, density: 2.68, conductivity: 120 },
  steel: { modulus: 190_000, poisson: 0.29, strength: 450, density: 7.95, conductivity: 15 },
  titanium: { modulus: 112_000, poisson: 0.34, strength: 900, density: 4.42, conductivity: 7 },
  /** That of the published benchmarks: 1 in the units of the solver. */
  unit: { modulus: 1, poisson: 0.3, strength: 1, density: 1, conductivity: 1000 },
} satisfies Record<string, MaterialProperties>;

export function isotropic({ modulus, poisson, ...others }: MaterialProperties): Material {
  const shear = modulus / (2 * (1 + poisson));
  const stiffness = diagonalMatrix([2, 2, 2, 1, 1, 1].map((times) => times * shear));
  for (const row of range(3))
    for (const column of range(3))
      stiffness[6 * row + column] += (2 * shear * poisson) / (1 - 2 * poisson);
  return { kind: 'material', stiffness, ...others };
}

export function invertSymmetric(matrix: Float64Array, size: number): Float64Array {
  const solve = choleskySolver(matrix, size);
  const inverse = diagonalMatrix(range(size).map(() => 1));
  for (const row of range(size)) solve(inverse.subarray(row * size, (row + 1) * size));
  return inverse;
}

/** In two dimensions it is a plate, with no stress across its thickness. */
export function stiffnessIn({ stiffness }: Material, dimensions: 2 | 3): Float64Array {
  if (dimensions === 3) return stiffness;
  const [softness, inPlane] = [invertSymmetric(stiffness, 6), [0, 1, 5]];
  return invertSymmetric(
    Float64Array.from(
      inPlane.flatMap((row) => inPlane.map((column) => softness[6 * row + column])),
    ),
    3,
  );
}

/** In W/(mm·K). */
export function conductivityIn({ conductivity }: Material, dimensions: 2 | 3): Float64Array {
  return diagonalMatrix(range(dimensions).map(() => conductivity / 1000));
}
