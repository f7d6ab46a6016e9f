import { createLayers, regionsAt, type Layer } from '../../src/geometry/layers/layers';
import { loftLayers } from '../../src/geometry/mesh/loft-layers';
import { flipMesh, joinMeshes } from '../../src/geometry/mesh/mesh';
import type { Region } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { insetCells, stacksByCell } from '../../src/interior/voronoi/cell-regions';
import type { CellLayer } from '../../src/interior/voronoi/cells';

/** Keeps the cells' ends off the part's own top and bottom, so that they count as cavities. */
const CLEARANCE = 0.002;

const insetTask = defineTask(
  'voronoi.inset',
  (job: { layer: CellLayer; area: Region }, inset: number) =>
    insetCells(job.layer, job.area, inset),
);
const loftTask = defineTask('voronoi.loft', (stack: readonly Layer[], reach: number) =>
  loftLayers(stack, reach, CLEARANCE),
);

export default defineNode({
  id: 'voronoi.mesh',
  title: 'Cell Mesh',
  help: 'Lofts cells into closed meshes: the cells themselves, and the walls between them.',
  keywords: ['loft', 'export', 'solid', 'stl'],
  inputs: {
    cells: port.cells({ help: 'What to loft.' }),
    area: port.layers({
      optional: true,
      help: 'Where the cells are hollow. If not wired, everywhere.',
    }),
    wall: port.number({
      unit: 'mm',
      default: 0.9,
      min: 0.02,
      max: 100,
      slider: [0.2, 3],
      help: 'Between two cells.',
    }),
  },
  outputs: {
    cells: port.mesh({ help: 'Each cell as a solid.' }),
    walls: port.mesh({ help: 'The part with the cells as cavities, for another slicer.' }),
  },
  async run({ cells: { layers }, area = createLayers(layers), wall }, { map }) {
    const jobs = regionsAt(layers, area).map((region, level) => ({
      layer: layers[level],
      area: region,
    }));
    const stacks = stacksByCell(layers, await map(insetTask, jobs, wall / 2));
    // A loft strays by up to its reach between layers, and must not eat through a wall.
    const cells = joinMeshes(await map(loftTask, stacks, wall / 2));
    return { cells, walls: joinMeshes([loftLayers(layers, wall / 2), flipMesh(cells)]) };
  },
});
