import { defineNode, port } from '../../src/graph/authoring';
import { Layout } from '../../src/optimize/quadtree/layout';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import { uniformTree } from '../../src/optimize/quadtree/trees';
import { treeInputs, treeOutputs, treeResults } from '../quadtree-ports';

export default defineNode({
  id: 'quadtree.uniform',
  title: 'Uniform Quadtree',
  help: 'A plain grid to compare with. Its Volume can be the limit for an optimized one.',
  keywords: ['baseline', 'grid infill'],
  inputs: {
    ...treeInputs,
    level: port.integer({
      default: 1,
      min: 0,
      max: 9,
      slider: [0, 4],
      help: 'How often every cell is split, up to the Levels of the tree.',
    }),
  },
  outputs: treeOutputs,
  run({ problem, design, level }) {
    const layout = new Layout(problem, quadtreeOf(design).shape);
    return treeResults(layout, uniformTree(layout, level));
  },
});
