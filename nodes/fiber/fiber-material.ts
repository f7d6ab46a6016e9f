import { own } from '../../src/base/plain-data';
import { byAxis } from '../../src/geometry/box';
import { defineNode, port } from '../../src/graph/authoring';
import { derivedShear, FIBER_MATERIALS, fiberMaterial } from '../../src/mechanics/fiber-material';
import { turnMaterial } from '../../src/mechanics/material';
import { withGiven } from '../mechanics-ports';

const stress = { optional: true, advanced: true, unit: 'MPa', min: 1e-6, max: 1e9 } as const;
const ratio = { optional: true, advanced: true, min: -0.9, max: 0.95 } as const;

export default defineNode({
  id: 'fiber.material',
  title: 'Fiber Material',
  help: 'A material that is stiffer and stronger along its fibers or beads than across them.',
  keywords: [
    'orthotropic',
    'anisotropic',
    'transversely isotropic',
    'composite',
    'carbon',
    'strength',
  ],
  light: true,
  inputs: {
    preset: port.choice({
      options: Object.keys(FIBER_MATERIALS) as (keyof typeof FIBER_MATERIALS)[],
      default: 'short-carbon',
      help: 'Gives each figure that is left empty.',
    }),
    along: port.number({ ...stress, advanced: false, help: "Young's modulus along the fibers." }),
    across: port.number({ ...stress, advanced: false, help: 'That across them.' }),
    shear: port.number({ ...stress, advanced: false, help: 'The shear modulus between the two.' }),
    deriveShear: port.boolean({
      default: false,
      advanced: true,
      help: "With Shear empty, works it out from the other figures in place of the preset's.",
    }),
    poisson: port.number({ ...ratio, help: "Poisson's ratio for a pull along the fibers." }),
    poissonAcross: port.number({ ...ratio, help: 'That between two directions across them.' }),
    tensionAlong: port.number({ ...stress, help: 'Its strength when pulled along the fibers.' }),
    compressionAlong: port.number({ ...stress, help: 'When pushed along them.' }),
    tensionAcross: port.number({ ...stress, help: 'When pulled across them.' }),
    compressionAcross: port.number({ ...stress, help: 'When pushed across them.' }),
    shearStrength: port.number({ ...stress, help: 'When sheared along them.' }),
    density: port.number({ ...stress, unit: 'g/cm³', help: 'For Gravity.' }),
    axis: port.choice({
      options: ['x', 'y', 'z'],
      default: 'x',
      advanced: true,
      help: 'The way that its fibers run. Only x can be given other directions.',
    }),
  },
  outputs: { material: port.material({ help: 'For Problem.' }) },
  fallbacks: ({ preset = 'short-carbon' }) => own(FIBER_MATERIALS, String(preset)) ?? {},
  run({ preset, deriveShear, axis, ...given }) {
    const figures = withGiven(FIBER_MATERIALS[preset], given);
    const material = fiberMaterial({
      ...figures,
      shear: given.shear ?? (deriveShear ? derivedShear(figures) : figures.shear),
    });
    const frame = [0, 1, 2].map((from) =>
      byAxis((to) => Number(to === (from + 'xyz'.indexOf(axis)) % 3)),
    );
    return { material: turnMaterial(material, frame) };
  },
});
