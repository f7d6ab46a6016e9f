import { createFile } from '../../src/formats/file';
import { writeLayer } from '../../src/formats/gcode/layer';
import { assembleProgram, planProgram } from '../../src/formats/gcode/program';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { checkFileName, fileName } from '../common-ports';

const writeLayerTask = defineTask('gcode.layer', writeLayer);

export default defineNode({
  id: 'output.gcode',
  title: 'G-code Out',
  help: 'Writes the G-code that prints a toolpath on a printer, and estimates its time.',
  keywords: ['gcode', 'export', 'print', 'download'],
  role: 'export',
  light: true,
  inputs: {
    toolpath: port.toolpath({ help: 'The moves, in the coordinates of the bed.' }),
    printer: port.printer({ optional: true, help: 'The generic printer, if not wired.' }),
    name: fileName('part.gcode'),
    note: port.text({
      default: '',
      multiline: true,
      advanced: true,
      help: 'Goes at the top of the file, as comments.',
    }),
    recipe: port.boolean({
      default: true,
      advanced: true,
      help: 'Adds the graph as comments, so that the G-code reopens it.',
    }),
  },
  outputs: {
    file: port.file({ advanced: true, help: 'The G-code file.' }),
    layers: port.integer({ help: 'How many layers are printed.' }),
    filament: port.number({ unit: 'mm', help: 'The length of filament, with the purge line.' }),
    minutes: port.number({ unit: 'min', help: 'The printing time, without heating and homing.' }),
  },
  async run({ toolpath, printer = GENERIC_PRINTER, name, note, recipe }, { map, warn }) {
    const checkedName = checkFileName(name, '.gcode');
    const plan = planProgram(toolpath, printer, checkedName);
    plan.warnings.forEach(warn);

    const program = assembleProgram(
      plan,
      await map(writeLayerTask, plan.jobs, printer),
      printer,
      note,
    );
    return {
      file: {
        ...createFile(checkedName, program.bytes),
        recipe: recipe ? ('comment' as const) : undefined,
      },
      layers: program.layerCount,
      filament: program.filament,
      minutes: program.seconds / 60,
    };
  },
});
