import { own } from '../../src/base/plain-data';
import { defineNode, port } from '../../src/graph/authoring';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { withGiven } from '../mechanics-ports';

const figure = { optional: true, advanced: true, min: 1e-6, max: 1e9 } as const;

export default defineNode({
  id: 'mechanics.material',
  title: 'Material',
  help: 'What a part is made of, the same in every direction. The presets are round figures for the solid material.',
  keywords: ['young', 'modulus', 'poisson', 'elastic', 'pla', 'steel', 'aluminum'],
  light: true,
  inputs: {
    preset: port.choice({
      options: Object.keys(MATERIALS) as (keyof typeof MATERIALS)[],
      default: 'pla',
      help: 'Gives each figure that is left empty.',
    }),
    modulus: port.number({ ...figure, unit: 'MPa', advanced: false, help: "Young's modulus." }),
    strength: port.number({
      ...figure,
      unit: 'MPa',
      advanced: false,
      help: 'The von Mises stress at which it fails. A print is weaker across its layers.',
    }),
    poisson: port.number({ ...figure, min: -0.9, max: 0.49, help: "Poisson's ratio." }),
    density: port.number({ ...figure, unit: 'g/cm³', help: 'For Gravity.' }),
    conductivity: port.number({ ...figure, unit: 'W/(m·K)', help: 'For heat.' }),
  },
  outputs: { material: port.material({ help: 'For Problem.' }) },
  fallbacks: ({ preset = 'pla' }) => own(MATERIALS, String(preset)) ?? {},
  run: ({ preset, ...given }) => ({ material: isotropic(withGiven(MATERIALS[preset], given)) }),
});
