import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { design, mappedDesign } from '../optimize-ports';
import { blend, build } from '../overhang-ports';

export default defineNode({
  id: 'overhang.layer-filter',
  title: 'Layer Filter',
  help: 'Takes out of a design each cell that has none under it or diagonally under it. On square cells that is 45°; Regrid for Overhang gives other angles.',
  keywords: ['langelaar', 'self-supporting', 'am filter', 'printable', 'support-free'],
  light: true,
  inputs: {
    design,
    build,
    blend,
    norm: port.number({
      default: 40,
      min: 4,
      max: 100,
      advanced: true,
      help: 'The power by which the cells below are summed. A higher one is nearer to their greatest.',
    }),
    softness: port.number({
      default: 1e-4,
      min: 1e-12,
      max: 0.01,
      advanced: true,
      help: 'Rounds the lesser of a cell and what carries it.',
    }),
    corrected: port.boolean({
      default: true,
      advanced: true,
      help: 'Keeps gray from creeping upward. Without it, follow this with a length scale.',
    }),
  },
  outputs: { design: mappedDesign },
  run({ design: source, blend: share, corrected, ...settings }) {
    const printable = mapDesign(
      { is: 'layer-filter', isCorrected: corrected, ...settings },
      source,
    );
    return {
      design: mapDesign(
        { is: 'blend', share, ceiling: 1 + Math.sqrt(settings.softness) / 2 },
        source,
        printable,
      ),
    };
  },
});
