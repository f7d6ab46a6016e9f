import {
  createLayers,
  downToBed,
  layersAt,
  regionsOf,
  withRegionBelow,
} from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { pathsAt } from '../../src/toolpath/moves';
import { dropColumns, findOverhang } from '../../src/toolpath/support/columns';
import { planSupport } from '../../src/toolpath/support/support-paths';
import { printableIslands } from '../../src/toolpath/walls/walls';
import { lineWidth, overhang } from '../common-ports';

const printableTask = defineTask('supports.printable', printableIslands);
const overhangTask = defineTask('supports.overhang', findOverhang);
const columnsTask = defineTask('supports.columns', dropColumns);
const pathsTask = defineTask('supports.layer', planSupport);
const air = { unit: 'mm', min: 0, max: 20, slider: [0, 1], advanced: true } as const;

export default defineNode({
  id: 'toolpath.supports',
  title: 'Supports',
  help: 'Builds columns under what overhangs, with a dense top and a gap so that they break off.',
  keywords: ['support material', 'overhang', 'interface'],
  light: true,
  inputs: {
    outline: port.layers({ help: "The part's sections." }),
    enabled: port.boolean({ default: true, help: 'Off gives no supports.' }),
    from: port.choice({
      options: ['everywhere', 'bed'],
      default: 'everywhere',
      help: 'Whether they may stand on the part too, or only on the bed.',
    }),
    overhang: { ...overhang, default: 50 },
    gap: port.number({ ...air, default: 0.2, help: 'Over and under a support, in whole layers.' }),
    clearance: port.number({
      ...air,
      default: 0.5,
      help: 'Between a support and the part beside it.',
    }),
    interfaceLayers: port.integer({
      default: 2,
      min: 0,
      max: 50,
      slider: [0, 5],
      advanced: true,
      help: 'How many dense layers lie just under the part.',
    }),
    density: port.number({
      unit: '%',
      default: 15,
      min: 1,
      max: 100,
      slider: [5, 50],
      advanced: true,
      help: 'Of the lines in a column.',
    }),
    lineWidth,
  },
  outputs: {
    paths: port.paths({ help: 'To merge with those of the part.' }),
    area: port.layers({ advanced: true, help: 'The space that they take.' }),
  },
  async run({ outline, enabled, ...settings }, { map }) {
    if (!enabled) return { paths: pathsAt([], []), area: createLayers([]) };
    // A gap is measured from the first bead, and not from a speck under it that gets none.
    const printed = await map(printableTask, regionsOf(outline), undefined);
    const stack = downToBed(layersAt(outline.layers, printed));
    const overhangs = await map(overhangTask, withRegionBelow(stack), settings);
    const [jobs] = await map(columnsTask, [{ layers: stack.layers, overhangs }], settings);
    const planned = await map(pathsTask, jobs, settings);
    return {
      paths: pathsAt(
        stack.layers,
        planned.map(({ moves }) => moves),
      ),
      area: layersAt(
        stack.layers,
        planned.map(({ area }) => area),
      ),
    };
  },
});
