import { defineNode } from '../../src/graph/authoring';
import { quadtreeOf } from '../../src/optimize/quadtree/maps';
import { mapDesign } from '../../src/optimize/study';
import { mappedDesign } from '../optimize-ports';
import { treeInputs } from '../quadtree-ports';

export default defineNode({
  id: 'quadtree.ribs',
  title: 'Quadtree Ribs',
  help: "Lays a quadtree's frame and ribs on the elements, as a density.",
  keywords: ['quadtree to density', 'mapping'],
  light: true,
  inputs: { design: treeInputs.design },
  outputs: { design: mappedDesign },
  run: ({ design }) => ({
    design: mapDesign({ is: 'ribs', shape: quadtreeOf(design).shape }, design),
  }),
});
