import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';

export default defineNode({
  id: 'quadtree.variables',
  title: 'Quadtree Variables',
  help: 'A grid infill for a plate, whose cells Optimize splits where that buys stiffness. All its walls are two elements thick.',
  keywords: ['adaptive infill', 'ribs', 'layout', 'lattice'],
  light: true,
  inputs: {
    side: port.integer({
      default: 16,
      min: 4,
      max: 1024,
      slider: [8, 64],
      help: 'Of the largest cells, in elements: a power of 2.',
    }),
    levels: port.integer({
      default: 2,
      min: 1,
      max: 9,
      slider: [1, 5],
      help: 'How often a cell may be split. A cell of 4 elements is filled solid by that.',
    }),
    skin: port.integer({
      default: 2,
      min: 0,
      max: 100,
      advanced: true,
      help: 'The solid skin along the outline, in elements.',
    }),
    move: port.number({
      default: 0.05,
      min: 0,
      max: 1,
      advanced: true,
      help: 'The most that a rib changes in an iteration. Under a sharp projection, a larger step can lose a whole rib for good.',
    }),
  },
  outputs: { design: port.design({ help: 'For Refinement Filter.' }) },
  run: ({ move, ...shape }) => ({
    design: mapDesign({ is: 'quadtree', name: 'quadtree', move, shape }),
  }),
});
