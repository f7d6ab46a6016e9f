import { range, sum } from '../base/arrays';
import { choleskySolver } from '../base/cholesky';
import { direction } from '../base/math';
import { byAxis, type Triple } from '../geometry/box';
import { VOIGT } from '../geometry/grid/tensors';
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

/** In MPa. "Along" is the way that the fibers run. */
export interface Strengths {
  readonly tensionAlong: number;
  readonly compressionAlong: number;
  readonly tensionAcross: number;
  readonly compressionAcross: number;
  readonly shearStrength: number;
}

export interface Material extends Pick<MaterialProperties, 'density' | 'conductivity'> {
  readonly kind: 'material';
  /** From strains to stresses, 6 × 6 in the order of `VOIGT`. */
  readonly stiffness: Float64Array;
  readonly strengths: Strengths;
  /** The direction of its fibers, where no design steers them. */
  readonly grain: Triple;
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

export function isotropic({ modulus, poisson, strength, ...others }: MaterialProperties): Material {
  const shear = modulus / (2 * (1 + poisson));
  const stiffness = diagonalMatrix([2, 2, 2, 1, 1, 1].map((times) => times * shear));
  for (const row of range(3))
    for (const column of range(3))
      stiffness[6 * row + column] += (2 * shear * poisson) / (1 - 2 * poisson);
  // With these, the index of Tsai and Wu is von Mises's stress over the strength.
  const strengths = {
    tensionAlong: strength,
    compressionAlong: strength,
    tensionAcross: strength,
    compressionAcross: strength,
    shearStrength: strength / Math.sqrt(3),
  };
  return { kind: 'material', stiffness, strengths, grain: [1, 0, 0], ...others };
}

export function invertSymmetric(matrix: Float64Array, size: number): Float64Array {
  const solve = choleskySolver(matrix, size);
  const inverse = diagonalMatrix(range(size).map(() => 1));
  for (const row of range(size)) solve(inverse.subarray(row * size, (row + 1) * size));
  return inverse;
}

/** The same material, turned so that X, Y and Z come to lie along the three axes of a frame. */
export function turnMaterial(material: Material, frame: readonly Triple[]): Material {
  const bond = VOIGT[3].map(([row, column]) =>
    VOIGT[3].map(
      ([first, second]) =>
        frame[first][row] * frame[second][column] +
        (first === second ? 0 : frame[second][row] * frame[first][column]),
    ),
  );
  return {
    ...material,
    stiffness: material.stiffness.map((_, at) =>
      sum(
        range(36),
        (inner) =>
          bond[Math.floor(at / 6)][Math.floor(inner / 6)] *
          material.stiffness[inner] *
          bond[at % 6][inner % 6],
      ),
    ),
    grain: byAxis((axis) => sum(range(3), (own) => material.grain[own] * frame[own][axis])),
  };
}

export function turnAboutZ(material: Material, degrees: number): Material {
  const { cosine, sine } = direction(degrees);
  return turnMaterial(material, [
    [cosine, sine, 0],
    [-sine, cosine, 0],
    [0, 0, 1],
  ]);
}

/** Of the six parts of a tensor in space, those that a plate has. */
export const PARTS_IN_PLANE = [0, 1, 5];

/** In two dimensions it is a plate, with no stress across its thickness. */
export function stiffnessIn(
  { stiffness }: Pick<Material, 'stiffness'>,
  dimensions: 2 | 3,
): Float64Array {
  if (dimensions === 3) return stiffness;
  const softness = invertSymmetric(stiffness, 6);
  return invertSymmetric(
    Float64Array.from(
      PARTS_IN_PLANE.flatMap((row) => PARTS_IN_PLANE.map((column) => softness[6 * row + column])),
    ),
    3,
  );
}

/** In W/(mm·K). */
export function conductivityIn({ conductivity }: Material, dimensions: 2 | 3): Float64Array {
  return diagonalMatrix(range(dimensions).map(() => conductivity / 1000));
}
