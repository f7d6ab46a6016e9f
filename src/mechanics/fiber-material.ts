// Materials that are the same all around their fibers, which run along X.

import { allFinite } from '../base/arrays';
import { InputError } from '../base/errors';
import { invertSymmetric, type Material, type Strengths } from './material';
import { diagonalMatrix } from './physics';

export interface FiberProperties extends Strengths {
  /** In MPa: Young's moduli, and the shear modulus between the two directions. */
  readonly along: number;
  readonly across: number;
  readonly shear: number;
  /** Poisson's ratios for a pull along the fibers, and between two directions across them. */
  readonly poisson: number;
  readonly poissonAcross: number;
  /** In g/cm³. */
  readonly density: number;
}

/** Round figures, where a source gives only the stiffness. */
const PRINTED = {
  tensionAlong: 55,
  compressionAlong: 60,
  tensionAcross: 25,
  compressionAcross: 50,
  shearStrength: 20,
  density: 1.15,
};
const CARBON = {
  tensionAlong: 1950,
  compressionAlong: 1500,
  tensionAcross: 50,
  compressionAcross: 200,
  shearStrength: 80,
  density: 1.55,
};

/** docs/fibers.md gives the source of each. */
export const FIBER_MATERIALS = {
  'short-carbon': {
    along: 7340,
    across: 3430,
    shear: 1390,
    poisson: 0.42,
    poissonAcross: 0.47,
    ...PRINTED,
  },
  'continuous-carbon': {
    along: 137_900,
    across: 9000,
    shear: 7100,
    poisson: 0.3,
    poissonAcross: 0.45,
    ...CARBON,
  },
  beads: { along: 2000, across: 500, shear: 350, poisson: 0.4, poissonAcross: 0.4, ...PRINTED },
  unidirectional: {
    along: 100_000,
    across: 10_000,
    shear: 3000,
    poisson: 0.3,
    poissonAcross: 0.45,
    ...CARBON,
  },
  /** Its axis is the normal of its plies. */
  laminate: {
    along: 11_790,
    across: 38_990,
    shear: 3210,
    poisson: (0.3 * 11_790) / 38_990,
    poissonAcross: 0.33,
    tensionAlong: 50,
    compressionAlong: 200,
    tensionAcross: 500,
    compressionAcross: 450,
    shearStrength: 80,
    density: 1.55,
  },
  bulk: {
    along: 25_000,
    across: 25_000,
    shear: 9400,
    poisson: 0.33,
    poissonAcross: 0.33,
    tensionAlong: 300,
    compressionAlong: 300,
    tensionAcross: 300,
    compressionAcross: 300,
    shearStrength: 173,
    density: 1.55,
  },
} satisfies Record<string, FiberProperties>;

/** In W/(m·K): that of a plastic. */
const CONDUCTIVITY = 0.3;

/** With this, a bar's compliance at an angle to its fibers is a blend of the two by cos² and sin². */
export function derivedShear({ along, across, poisson }: FiberProperties): number {
  return (along * across) / (along + across + 2 * poisson * across);
}

export function fiberMaterial({
  along,
  across,
  shear,
  poisson,
  poissonAcross,
  density,
  ...strengths
}: FiberProperties): Material {
  const softness = diagonalMatrix([
    1 / along,
    1 / across,
    1 / across,
    (2 * (1 + poissonAcross)) / across,
    1 / shear,
    1 / shear,
  ]);
  for (const at of [1, 2, 6, 12]) softness[at] = -poisson / along;
  softness[8] = softness[13] = -poissonAcross / across;
  const stiffness = invertSymmetric(softness, 6);
  if (!allFinite(stiffness))
    throw new InputError(
      "No material has these figures: some strain would release energy. Lower its Poisson's ratios.",
    );
  return {
    kind: 'material',
    stiffness,
    strengths,
    grain: [1, 0, 0],
    density,
    conductivity: CONDUCTIVITY,
  };
}

/** Whether it is so weak in shear that its fibers do best along a principal stress, by Pedersen's test. */
export function suitsPrincipalAxes({ stiffness }: Material): boolean {
  const softness = invertSymmetric(stiffness, 6);
  return softness[0] + softness[7] - 2 * softness[1] - softness[35] <= 1e-9 * softness[35];
}
