// What beads and sparse infill make of an isotropic material, with the figures of Dapogny and others, "Shape and
// topology optimization considering anisotropic features induced by additive manufacturing processes".

import { fiberMaterial } from './fiber-material';
import { invertSymmetric, stiffnessIn, type Material } from './material';

/** In their units: the modulus when molded, and the entries of a sheet of beads that run along X. */
const MOLDED = 1.93;
const SHEET = { along: 2, coupling: 0.31, across: 0.82, shear: 0.54 };

export function beadMaterialOf({ stiffness, strengths, density }: Material): Material {
  const scale = 1 / (MOLDED * invertSymmetric(stiffness, 6)[0]);
  const determinant = SHEET.along * SHEET.across - SHEET.coupling * SHEET.coupling;
  return fiberMaterial({
    along: (scale * determinant) / SHEET.across,
    across: (scale * determinant) / SHEET.along,
    shear: scale * SHEET.shear,
    poisson: SHEET.coupling / SHEET.across,
    poissonAcross: 0.3,
    density,
    ...strengths,
  });
}

/** The stiffest isotropic sheet with a share of a material, by the bound of Hashin and Shtrikman. */
export function sparseSheet(material: Material, share: number): Float64Array {
  const sheet = stiffnessIn(material, 2);
  const [solidBulk, solidShear] = [(sheet[0] + sheet[1]) / 2, sheet[8]];
  const product = share * solidBulk * solidShear;
  const bulk = product / ((1 - share) * solidBulk + solidShear);
  const shear = product / ((2 - share) * solidBulk + 2 * (1 - share) * solidShear);
  return Float64Array.of(bulk + shear, bulk - shear, 0, bulk - shear, bulk + shear, 0, 0, 0, shear);
}
