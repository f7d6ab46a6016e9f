import { alignShapes } from '../../src/geometry/layers/shapes';
import { combine, type BooleanOperation } from '../../src/geometry/plane/clipper';
import type { Region } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';

const combineTask = defineTask(
  'region.boolean',
  ([first, second]: Region[], operation: BooleanOperation) => combine(operation, first, second),
);

export default defineNode({
  id: 'region.boolean',
  title: 'Region Boolean',
  help: 'Combines two regions, or layers height by height. Beside layers, a region acts on each.',
  keywords: ['union', 'difference', 'intersection', 'subtract', 'xor', 'clip', 'trim'],
  light: true,
  inputs: {
    first: port.shape({ help: 'A region, or layers.' }),
    second: port.shape({ help: 'A region, or layers of the same height.' }),
    operation: port.choice({
      options: ['union', 'difference', 'intersection', 'exclusion'],
      default: 'union',
      help: 'Either; the first without the second; both; or exactly one.',
    }),
  },
  outputs: { shape: port.shape({ help: 'Layers if either input is, else a region.' }) },
  async run({ first, second, operation }, { map }) {
    const { rows, assemble } = alignShapes([first, second]);
    return { shape: assemble(await map(combineTask, rows, operation)) };
  },
});
