import { defineNode, port } from '../../src/graph/authoring';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import { NEIGHBORS, REFINEMENTS } from '../../src/optimize/quadtree/specs';
import { mapDesign } from '../../src/optimize/study';
import { treeInputs } from '../quadtree-ports';

export default defineNode({
  id: 'quadtree.refine',
  title: 'Refinement Filter',
  help: 'Lets a cell be split only where its parent is, so that no rib hangs loose.',
  keywords: ['balanced', 'smooth minimum', 'hierarchy'],
  light: true,
  inputs: {
    design: treeInputs.design,
    refinement: port.choice({
      options: REFINEMENTS,
      default: 'unbalanced',
      help: 'Balanced also keeps neighbors within a level of each other, which bears stray loads better.',
    }),
    neighbors: port.choice({
      options: NEIGHBORS,
      default: 'touching',
      advanced: true,
      help: "Which of its parent's neighbors must be split too: 4, all 8, or the 2 that it touches.",
    }),
    norm: port.number({
      default: 16,
      min: 2,
      max: 100,
      advanced: true,
      help: 'A higher one is nearer to the least of them.',
    }),
  },
  outputs: { design: port.design({ help: 'For Projection, and then Quadtree Ribs.' }) },
  run: ({ design, ...rule }) => ({
    design: mapDesign({ is: 'refinement', shape: quadtreeOf(design).shape, ...rule }, design),
  }),
});
