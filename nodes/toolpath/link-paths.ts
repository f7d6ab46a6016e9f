import { blocksOf } from '../../src/base/arrays';
import { createLayers, regionsAt } from '../../src/geometry/layers/layers';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { joinBlocks, linkLayers } from '../../src/toolpath/link/link';
import { SEAMS } from '../../src/toolpath/link/seam';
import { pathsAt } from '../../src/toolpath/moves';

const linkTask = defineTask('link.block', linkLayers);

/** Fixed, not fitted to the pool, so that any number of workers gives the same moves. */
const LAYERS_PER_BLOCK = 24;

export default defineNode({
  id: 'toolpath.link',
  title: 'Link Paths',
  help: 'Puts paths in printing order and adds the travel between them: inner walls, outer wall, fill.',
  keywords: ['order', 'sort', 'travel', 'route', 'toolpath', 'seam', 'combing'],
  light: true,
  inputs: {
    paths: port.paths({ help: 'Everything to print.' }),
    outline: port.layers({
      optional: true,
      help: "The part's sections. With them islands print one by one, and travel keeps inside them, so that it need not retract.",
    }),
    seam: port.choice({
      options: SEAMS,
      default: 'corner',
      help: 'Where outer walls begin: in a corner if there is one, nearest to the nozzle, in a line at the rear, or scattered.',
    }),
  },
  outputs: { toolpath: port.toolpath({ help: 'Every move, in order.' }) },
  async run({ paths: { layers }, outline = createLayers([]), seam }, { map }) {
    const outlines = regionsAt(layers, outline);
    const items = layers.map(({ moves }, index) => ({ moves, outline: outlines[index] }));
    const linked = await map(linkTask, blocksOf(items, LAYERS_PER_BLOCK), { seam });
    return {
      toolpath: { ...pathsAt(layers, joinBlocks(linked, items)), kind: 'toolpath' as const },
    };
  },
});
