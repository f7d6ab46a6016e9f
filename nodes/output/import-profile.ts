import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'printer.import',
  title: 'Import Profile',
  help: "Reads a printer and its filament from a PrusaSlicer .ini, or from the end of PrusaSlicer's G-code.",
  keywords: ['prusaslicer', 'ini', 'config', 'superslicer', 'printer'],
  inputs: {
    file: port.file({
      takes: 'profile',
      isMachineCode: true,
      help: 'From File, Export, Export Config.',
    }),
  },
  outputs: {
    printer: port.printer({ help: "For Printer's Base, where it can be changed further." }),
    layerHeight: port.number({ unit: 'mm', help: "The profile's; 0.2 if it has none." }),
  },
  async run({ file }, { warn }) {
    const { readPrusaProfile } = await import('../../src/formats/prusa-ini');
    const { printer, layerHeight = 0.2, warnings } = readPrusaProfile(file);
    warnings.forEach(warn);
    return { printer, layerHeight };
  },
});
