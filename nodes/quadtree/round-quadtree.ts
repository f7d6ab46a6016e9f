import { defineNode } from '../../src/graph/authoring';
import { Layout } from '../../src/optimize/quadtree/layout';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import { roundedTree } from '../../src/optimize/quadtree/trees';
import { density } from '../overhang-ports';
import { densityOn, treeInputs, treeOutputs, treeResults } from '../quadtree-ports';

export default defineNode({
  id: 'quadtree.round',
  title: 'Round Quadtree',
  help: 'Keeps the ribs of an optimized quadtree that are densest and have their parents, at about the same volume. Analyze it again: it is not quite the design that was optimized.',
  keywords: ['extract quadtree', 'threshold'],
  inputs: { density, ...treeInputs },
  outputs: treeOutputs,
  run({ density: field, problem, design }) {
    const { shape, rule } = quadtreeOf(design);
    const layout = new Layout(problem, shape);
    return treeResults(layout, roundedTree(layout, densityOn(problem, field), rule));
  },
});
