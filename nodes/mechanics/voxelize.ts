import { formatNumber } from '../../src/base/wording';
import { byAxis } from '../../src/geometry/box';
import { cellVolume } from '../../src/geometry/grid/grid';
import { meshVolume } from '../../src/geometry/mesh/mesh';
import { regionArea } from '../../src/geometry/plane/region';
import { defineNode, port } from '../../src/graph/authoring';
import { cellsOfMesh, cellsOfRegion, countOnes } from '../../src/mechanics/domain';
import { length } from '../common-ports';
import { cellInputs } from '../mechanics-ports';

const ROUGH = 0.1;

export default defineNode({
  id: 'mechanics.voxelize',
  title: 'Voxelize',
  help: 'Turns a mesh into a solid domain of cells, or a region into a plate of them.',
  keywords: ['domain', 'grid', 'cells', 'design space', 'finite elements'],
  inputs: {
    shape: port.solid({ help: 'A closed mesh, or a region.' }),
    ...cellInputs,
    thickness: { ...length(4, 'Of a plate.'), advanced: true },
  },
  outputs: { domain: port.domain({ help: 'The cells whose centers are in the shape.' }) },
  run({ shape, cell, stretch, thickness }, { warn }) {
    const size = byAxis((axis) => cell * stretch.xyz[axis]);
    const domain =
      shape.kind === 'mesh' ? cellsOfMesh(shape, size) : cellsOfRegion(shape, size, thickness);
    const share =
      (countOnes(domain.inside) * cellVolume(domain.grid)) /
      (shape.kind === 'mesh' ? meshVolume(shape) : thickness * regionArea(shape));
    if (Math.abs(share - 1) > ROUGH)
      warn(
        `The cells have ${formatNumber(100 * share, 0)}% of the shape's volume, so results will be rough. Make Cell smaller.`,
      );
    return { domain };
  },
});
