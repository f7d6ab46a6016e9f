import { defineNode, port } from '../../src/graph/authoring';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { Layout } from '../../src/optimize/quadtree/layout';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import { greedyTree } from '../../src/optimize/quadtree/trees';
import { solverSteps } from '../mechanics-ports';
import { treeInputs, treeOutputs, treeResults } from '../quadtree-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'quadtree.greedy',
  title: 'Greedy Quadtree',
  help: 'Splits the cells that work hardest, a few at a time, until a volume is used up. A baseline to compare Optimize with.',
  keywords: ['baseline', 'refine', 'coarsen'],
  inputs: {
    ...treeInputs,
    volume: port.number({
      default: 0.4,
      min: 0,
      max: 1,
      slider: [0.1, 0.7],
      help: 'The share of the domain that it may fill.',
    }),
    solverSteps,
  },
  outputs: {
    ...treeOutputs,
    steps: port.integer({ advanced: true, help: 'How many analyses it took.' }),
  },
  async run({ problem, design, ...settings }, context) {
    const layout = new Layout(problem, quadtreeOf(design).shape);
    let share = 0;
    const { tree, steps } = await Workspace.lend(
      hostFor(context, () => share),
      (workspace) =>
        greedyTree(problem, layout, settings, workspace, (done) =>
          context.progress((share = done)),
        ),
    );
    return { ...treeResults(layout, tree), steps };
  },
});
