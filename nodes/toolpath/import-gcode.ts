import { boxSize } from '../../src/geometry/box';
import { defineNode, port } from '../../src/graph/authoring';
import { createVector } from '../../src/graph/values';
import { partBox } from '../../src/toolpath/moves';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';

export default defineNode({
  id: 'toolpath.import',
  title: 'Import G-code',
  help: "Reads any slicer's G-code as a toolpath. Print Report measures the same file.",
  keywords: ['gcode', 'open', 'viewer', 'preview'],
  inputs: {
    file: port.file({ takes: 'gcode', help: 'G-code as text.' }),
    printer: port.printer({
      optional: true,
      help: "For the filament's diameter, if the file does not say.",
    }),
  },
  outputs: {
    toolpath: port.toolpath({ help: 'Its moves, in the coordinates of its machine.' }),
    size: port.vector({
      unit: 'mm',
      help: 'Of the beads of the part, without skirt, supports or purge.',
    }),
  },
  async run({ file, printer = GENERIC_PRINTER }) {
    const { readGcode } = await import('../../src/formats/gcode/read');
    const { toolpath } = readGcode(file, printer);
    return { toolpath, size: createVector(boxSize(partBox(toolpath.layers))) };
  },
});
