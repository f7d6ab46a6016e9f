// What the nodes for quadtrees have in common.

import { InputError } from '../src/base/errors';
import { totalOf } from '../src/base/numbers';
import { createField, type Field } from '../src/geometry/field/field';
import { DENSITY } from '../src/geometry/field/grid-field';
import { port } from '../src/graph/authoring';
import { countOnes } from '../src/mechanics/domain';
import type { Problem } from '../src/mechanics/problem';
import type { Layout } from '../src/optimize/quadtree/layout';
import { isSameGrid } from '../src/optimize/resample';
import { gridValuesOf } from '../src/optimize/shape';
import { problem } from './mechanics-ports';

export const treeInputs = {
  problem,
  design: port.design({ help: 'From Quadtree Variables, or any map of it.' }),
};

export const treeOutputs = {
  density: port.field({
    help: 'Its ribs, all solid: for Analyze, Quadtree Paths or Design Shape.',
  }),
  volume: port.number({ help: 'The share of the domain that they fill.' }),
};

export function treeResults(layout: Layout, tree: Float64Array) {
  const [{ grid, inside }, values] = [layout.problem, layout.densityOf(tree)];
  return {
    density: createField({ is: 'grid', grid, inside, values, name: DENSITY, unit: '' }),
    volume: totalOf(values) / countOnes(inside),
  };
}

export function densityOn({ grid }: Problem, field: Field): Float64Array {
  const design = gridValuesOf(field, 'Density');
  if (!isSameGrid(design.grid, grid))
    throw new InputError(
      "The density is not on the problem's grid. Wire the problem that it was made for.",
    );
  return design.values;
}
