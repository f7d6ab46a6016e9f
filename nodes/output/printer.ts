import { own } from '../../src/base/plain-data';
import { defineNode, port } from '../../src/graph/authoring';
import { bedOf, changePrinter } from '../../src/toolpath/printer/printer';
import {
  MACHINES,
  MATERIALS,
  type MachineName,
  type MaterialName,
} from '../../src/toolpath/printer/profiles';
import { printerSettings } from '../printer-ports';

export default defineNode({
  id: 'printer.machine',
  title: 'Printer',
  help: 'A machine with its material. A setting that is left empty follows the profile.',
  keywords: [
    'machine',
    'profile',
    'material',
    'temperature',
    'speed',
    'retraction',
    'bed',
    'z-hop',
    'wipe',
    'arcs',
  ],
  light: true,
  inputs: {
    profile: port.choice({
      options: Object.keys(MACHINES) as MachineName[],
      default: 'generic',
      help: 'The generic ones are 220 × 220 × 250 mm, and run Marlin unless their name says otherwise.',
    }),
    material: port.choice({
      options: Object.keys(MATERIALS) as MaterialName[],
      default: 'pla',
      help: 'Sets the temperatures, cooling, flow limit and price.',
    }),
    base: port.printer({
      optional: true,
      advanced: true,
      help: 'From Import Profile. It takes the place of Profile and Material.',
    }),
    ...printerSettings,
  },
  outputs: {
    bed: port.bed({
      help: 'Only its size, so that a new temperature does not place the part again.',
    }),
    printer: port.printer({ help: 'For G-code Out.' }),
  },
  fallbacks: ({ profile = 'generic', material = 'pla' }) => ({
    ...own(MACHINES, String(profile)),
    ...own(MATERIALS, String(material)),
  }),
  run({ profile, material, base, bedSize, origin, ...changes }, { warn }) {
    if (base && (profile !== 'generic' || material !== 'pla'))
      warn('Base is wired, so Profile and Material do not count. Unwire it to use them.');
    const settings = base ?? { ...MACHINES[profile], ...MATERIALS[material] };
    const printer = changePrinter(settings, {
      ...changes,
      bedSize: bedSize?.xyz,
      origin: origin?.xyz,
    });
    return { printer, bed: bedOf(printer) };
  },
});
