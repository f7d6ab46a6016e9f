import { byAxis } from '../../src/geometry/box';
import { gridOver } from '../../src/geometry/grid/grid';
import { defineNode, port } from '../../src/graph/authoring';
import { wholeGrid } from '../../src/mechanics/domain';
import { cellInputs } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.box',
  title: 'Box Domain',
  help: 'A block or a plate of cells.',
  keywords: ['grid', 'design space', 'rectangle', '2d', '3d'],
  light: true,
  inputs: {
    size: port.vector({ unit: 'mm', default: [90, 30, 15], min: 0.001, help: 'Of the whole box.' }),
    ...cellInputs,
    corner: port.vector({
      unit: 'mm',
      default: [0, 0, 0],
      advanced: true,
      help: 'Where it begins.',
    }),
    flat: port.boolean({
      default: false,
      help: 'A plate in X and Y that is one cell thick, and is loaded only in its plane.',
    }),
  },
  outputs: { domain: port.domain({ help: 'For Problem.' }) },
  run: ({ size, cell, stretch, corner, flat }) => ({
    domain: wholeGrid(
      gridOver(
        { min: corner.xyz, max: byAxis((axis) => corner.xyz[axis] + size.xyz[axis]) },
        byAxis((axis) => cell * stretch.xyz[axis]),
        flat ? 2 : 3,
      ),
    ),
  }),
});
