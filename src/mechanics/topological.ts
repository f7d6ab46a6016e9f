import { partsOf } from '../base/numbers';
import { VOIGT } from '../geometry/grid/tensors';
import { stiffnessIn, type Material } from './material';
import { evenStiffness, stressesOf } from './stress';

/**
 * By cell, how much the compliance rises for a unit of volume of a small round hole there, in an isotropic
 * material. For any other response, the second strains are those of its adjoint.
 */
export function topologicalSensitivity(
  material: Material,
  dimensions: 2 | 3,
  strains: Float64Array,
  adjointStrains = strains,
): Float64Array {
  const [size, matrix] = [VOIGT[dimensions].length, stiffnessIn(material, dimensions)];
  const poisson = matrix[1] / (dimensions === 2 ? matrix[0] : matrix[0] + matrix[1]);
  const cavity = (1.5 * (1 - poisson)) / (7 - 5 * poisson);
  const [ofWork, ofTraces] =
    dimensions === 2
      ? [4 / (1 + poisson), (1 - 3 * poisson) / (1 - poisson * poisson)]
      : [10 * cavity, (cavity * (1 - 5 * poisson)) / (1 - 2 * poisson)];
  const [strain, stress] = [
    adjointStrains,
    stressesOf(evenStiffness(material, dimensions), strains),
  ].map((tensors) => partsOf(tensors, size));
  return strain[0].map((_, cell) => {
    let work = 0;
    let strainTrace = 0;
    let stressTrace = 0;
    for (let part = 0; part < size; part++) work += stress[part][cell] * strain[part][cell];
    for (let part = 0; part < dimensions; part++) {
      strainTrace += strain[part][cell];
      stressTrace += stress[part][cell];
    }
    return ofWork * work - ofTraces * stressTrace * strainTrace;
  });
}
