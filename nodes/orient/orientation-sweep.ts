import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { createVector } from '../../src/graph/values';
import { runErrand, sweepOrientations } from '../../src/toolpath/orientation/sweep';
import { AXIS_SETS } from '../mechanics-ports';
import { landscape, rateInputs, step } from '../orient-ports';
import { overhang } from '../overhang-ports';

const errandTask = defineTask('orient.errand', runErrand);

export default defineNode({
  id: 'orient.sweep',
  title: 'Orientation Sweep',
  help: 'Finds which way up a part needs least support, or costs least. Of poses that are about as good, it takes the one with most on the plate, and then the lowest.',
  keywords: ['auto orient', 'best orientation', 'landscape', 'lay flat'],
  inputs: {
    mesh: port.mesh({ help: 'The part, in any pose.' }),
    overhang,
    goal: port.choice({
      options: ['support', 'cost'],
      default: 'support',
      help: 'What is to be least.',
    }),
    step,
    tilts: port.boolean({
      default: true,
      advanced: true,
      help: 'Turns about Y too. Without it, the part only rolls about X.',
    }),
    mirrors: port.choice({
      options: ['none', ...AXIS_SETS],
      default: 'none',
      advanced: true,
      help: 'The axes along which the part is symmetric. Each halves the work.',
    }),
    ...rateInputs,
  },
  outputs: {
    landscape,
    best: port.vector({ unit: '°', advanced: true, help: "For Transform's Rotate." }),
    worst: port.vector({ unit: '°', advanced: true, help: 'The pose to avoid.' }),
  },
  async run({ mesh, tilts, mirrors, ...inputs }, { map }) {
    const settings = {
      ...inputs,
      hasTwoAngles: tilts,
      mirrors: [0, 1, 2].filter((axis) => mirrors.includes('xyz'[axis])),
    };
    const found = await sweepOrientations(mesh, settings, (errands, survey) =>
      map(errandTask, errands, survey),
    );
    return { landscape: found, best: createVector(found.best), worst: createVector(found.worst) };
  },
});
