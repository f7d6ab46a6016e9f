import { curvesFrom, planePoints } from '../../src/geometry/curves';
import { defineNode, port } from '../../src/graph/authoring';
import { describeCells } from '../../src/interior/voronoi/cells';
import { describeSlowing, growCells } from '../../src/interior/voronoi/grow';
import { cellOutputs, derivedCellOutputs, lineWidth, overhang } from '../common-ports';

export default defineNode({
  id: 'voronoi.infill',
  title: 'Voronoi Infill',
  help: 'Divides a part into 3D cells that grow, shrink, die and are born, and print with no support.',
  keywords: ['power diagram', 'foam', 'cells', 'lattice', 'infill'],
  inputs: {
    layers: port.layers({ help: "The part's sections." }),
    seeds: port.points({ help: 'The sites of the first layer. Their heights are ignored.' }),
    offset: port.number({
      unit: 'mm²',
      default: 0.2,
      min: 0,
      max: 10_000,
      slider: [0, 5],
      help: 'The weight that a growing cell gains in each layer. More makes walls lean more.',
    }),
    lineWidth,
    overhang,
    keepDensity: port.boolean({
      default: true,
      advanced: true,
      help: 'Lets new cells be born as others die.',
    }),
    cellSize: port.field({
      unit: 'mm',
      optional: true,
      advanced: true,
      help: 'The width of cell that births aim for. If empty, what the seeds give the largest layer.',
    }),
  },
  outputs: {
    ...cellOutputs,
    tree: port.curves({
      advanced: true,
      help: 'The spanning tree along which cells take turns to grow.',
    }),
    inserted: port.points({ advanced: true, help: 'The points from which cells were born.' }),
  },
  derived: derivedCellOutputs,
  async run({ layers, seeds, ...settings }, { progress, warn }) {
    const growth = await growCells(layers, planePoints(seeds), settings, progress);
    warn(describeSlowing(growth, settings));
    return {
      ...describeCells(growth.cells),
      tree: growth.cells.tree ?? curvesFrom([]),
      inserted: growth.inserted,
    };
  },
});
