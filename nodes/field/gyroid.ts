import { createField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { length } from '../common-ports';

export default defineNode({
  id: 'field.gyroid',
  title: 'Gyroid',
  help: 'An endless gyroid sheet as an implicit shape. Combine it with a shape by maximum to trim it.',
  keywords: ['tpms', 'lattice', 'minimal surface', 'sdf'],
  light: true,
  inputs: {
    period: length(15, 'After which it repeats.'),
    thickness: port.field({
      unit: 'mm',
      default: 1.2,
      min: 0,
      slider: [0.4, 4],
      help: 'Of the sheet. A field grades it.',
    }),
  },
  outputs: {
    field: port.field({
      unit: 'mm',
      help: 'Negative in the sheet, and nearly the distance to it.',
    }),
  },
  run: (inputs) => ({ field: createField({ is: 'gyroid', ...inputs }) }),
});
