import { sum } from '../../src/base/arrays';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { countHeights } from '../../src/toolpath/moves';
import { findMidAir, midAirJobs } from '../../src/toolpath/mid-air';
import { filamentMass } from '../../src/toolpath/printer/printer';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { labelOf } from '../../src/base/wording';

const midAirTask = defineTask('report.mid-air', findMidAir);

const figures = {
  time: port.number({ unit: 'min', help: 'Without heating and homing.' }),
  mass: port.number({ unit: 'g', help: 'Of all that is extruded.' }),
  cost: port.number({ help: "Of that filament, in the unit of the printer's Price." }),
  travel: port.number({ unit: 'mm', help: 'Sideways, between the first bead and the last.' }),
  retractions: port.integer({ help: 'Between the first bead and the last.' }),
  inAir: port.number({ unit: 'mm', help: 'The length of bead that has nothing under it.' }),
  filament: port.number({ unit: 'mm', advanced: true, help: 'Its length.' }),
  layers: port.integer({ advanced: true, help: 'How many heights have beads.' }),
};

export default defineNode({
  id: 'output.report',
  title: 'Print Report',
  help: "Measures G-code, ours or any slicer's. Select it to see the figures, and in red what is in mid-air.",
  keywords: ['estimate', 'statistics', 'time', 'cost', 'weight', 'gcode', 'check'],
  inputs: {
    file: port.file({ takes: 'gcode', help: 'From G-code Out, or a file.' }),
    printer: port.printer({
      optional: true,
      help: 'For the material, and for limits that the file does not set.',
    }),
    span: port.number({
      unit: 'mm',
      default: 8,
      min: 0,
      slider: [0, 30],
      advanced: true,
      help: 'The longest gap that a bead crosses without counting as in mid-air.',
    }),
  },
  outputs: {
    toolpath: port.toolpath({ help: 'The moves, with mid-air marked.' }),
    ...figures,
    commands: port.table({
      advanced: true,
      help: 'How many lines, arcs and travels there are, and how long, by class of length.',
    }),
  },
  async run({ file, printer: given = GENERIC_PRINTER, span }, { map }) {
    const { readGcode } = await import('../../src/formats/gcode/read');
    const { toolpath, printer, seconds, ...measures } = readGcode(file, given);
    const found = await map(midAirTask, midAirJobs(toolpath.layers), span);
    const layers = toolpath.layers.map((layer, level) => ({
      ...layer,
      moves: { ...layer.moves, roles: found[level].roles },
    }));

    const mass = filamentMass(printer, measures.filament);
    const values = {
      ...measures,
      time: seconds / 60,
      mass,
      cost: (mass * printer.price) / 1000,
      inAir: sum(found, ({ length }) => length),
      layers: countHeights(layers),
    };
    const shown = Object.entries(figures).map(([key, { unit = '' }]) => ({
      label: labelOf(key),
      value: values[key as keyof typeof figures],
      unit,
    }));
    return { ...values, toolpath: { ...toolpath, layers, figures: shown } };
  },
});
