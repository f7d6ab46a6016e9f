import { defineNode, port } from '../../src/graph/authoring';
import { CELL_VIEWS, viewCells } from '../../src/interior/voronoi/inspect';

export default defineNode({
  id: 'voronoi.show',
  title: 'Show Cells',
  help: 'Picks out all cells, one layer, one cell, its neighbors, one of those, or the spanning tree.',
  keywords: ['preview', 'inspect', 'neighbors', 'select'],
  inputs: {
    cells: port.cells({ help: 'What to look into.' }),
    show: port.choice({ options: CELL_VIEWS, default: 'layer', help: 'What to pick out.' }),
    layer: port.integer({ default: 1, min: 1, slider: [1, 300], help: 'Counted from 1.' }),
    cell: port.integer({
      default: 0,
      min: 0,
      slider: [0, 100],
      help: "Its seed's place, from 0. Newborn cells follow.",
    }),
    neighbor: port.integer({
      default: 0,
      min: 0,
      slider: [0, 8],
      advanced: true,
      help: 'Counted from 0.',
    }),
  },
  outputs: {
    curves: port.curves({ help: 'The outlines of what is picked, at their height.' }),
    regions: port.region({
      list: true,
      advanced: true,
      help: 'The cells that are picked in one layer.',
    }),
    ids: port.integer({ list: true, advanced: true, help: 'Their numbers.' }),
  },
  run: ({ cells, ...view }) => viewCells(cells, view),
});
