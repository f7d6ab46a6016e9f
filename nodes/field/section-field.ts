import { contourAt, sampleWithin } from '../../src/geometry/field/level-set';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { implicitInputs } from '../common-ports';

export default defineNode({
  id: 'field.section',
  title: 'Section Field',
  help: 'Cuts an implicit shape at one height, and gives the region there.',
  keywords: ['contour', 'outline', 'level set', 'region'],
  inputs: {
    ...implicitInputs,
    z: port.number({ unit: 'mm', default: 0.5, slider: [0, 100], help: 'The height of the cut.' }),
  },
  outputs: { region: port.region({ help: 'Where the field is negative.' }) },
  run: ({ field, bounds, step, z }) => ({
    region: contourAt(
      z,
      sampleWithin(field, bounds && meshBox(bounds), step, () => 1),
    ),
  }),
});
