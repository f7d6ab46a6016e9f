// What the nodes about heat and shrinkage in a build have in common.

import { InputError } from '../src/base/errors';
import type { Field } from '../src/geometry/field/field';
import { port } from '../src/graph/authoring';
import { POWDER } from '../src/mechanics/build/building';
import type { Domain } from '../src/mechanics/domain';
import { isotropic, MATERIALS } from '../src/mechanics/material';
import { gridValuesOf } from '../src/optimize/shape';
import { complianceInputs } from './optimize-ports';
import { build } from './overhang-ports';

const layers = port.integer({
  default: 25,
  min: 1,
  max: 1000,
  slider: [2, 50],
  help: 'In how many stages it is built, each of which takes a solve. There are no more than rows of cells.',
});

export const width = port.number({
  unit: 'mm',
  default: 1.5,
  min: 1e-3,
  max: 1000,
  slider: [0.5, 6],
  help: 'How far the shape is blurred to tell how it leans. At least one and a half cells.',
});

export const stepWidth = port.number({
  default: 0.9,
  min: 0.01,
  max: 1,
  advanced: true,
  help: 'A Level Set is read with this Width in place of its own.',
});

export const flux = port.number({
  unit: 'W/mm²',
  default: 1,
  min: 1e-6,
  max: 1e6,
  advanced: true,
  help: 'The heat that goes into each surface that faces down.',
});

export const shrinkage = port.number({
  default: 0.0025,
  min: -0.1,
  max: 0.1,
  slider: [0, 0.01],
  help: 'The inherent strain: the share by which a free layer would get shorter. Calibrate it on your machine.',
});

export const penaltyInputs = {
  design: complianceInputs.design,
  build,
  layers,
  penalty: { ...complianceInputs.penalty, default: 1, advanced: true },
  floor: { ...complianceInputs.floor, default: POWDER },
};

export const simulationInputs = {
  domain: port.domain({ optional: true, help: 'A part, from Voxelize.' }),
  density: port.field({ optional: true, help: 'Or a design, from Optimize.' }),
  material: port.material({ optional: true, help: 'If not wired, aluminum.' }),
  build,
  layers,
};

export const USUAL_METAL = isotropic(MATERIALS.aluminum);

export function partOf({ domain, density }: { domain?: Domain; density?: Field }) {
  if (density && !domain) return gridValuesOf(density, 'Density');
  if (domain && !density) return { grid: domain.grid, values: Float64Array.from(domain.inside) };
  throw new InputError('Wire either a Domain or a Density.');
}
