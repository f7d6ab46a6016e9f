import { InputError } from '../../src/base/errors';
import { byAxis } from '../../src/geometry/box';
import { createField, meshDistanceField, constantField } from '../../src/geometry/field/field';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { implicitInputs } from '../common-ports';
import { meshImplicit } from '../common-tasks';

export default defineNode({
  id: 'mesh.offset',
  title: 'Offset Solid',
  help: 'Grows or shrinks a solid by the same distance in every direction.',
  keywords: ['thicken', 'inflate', 'inset', 'erode', 'dilate', '3d offset'],
  inputs: {
    mesh: port.mesh({ help: 'A closed mesh. Small holes do no harm.' }),
    distance: port.number({
      unit: 'mm',
      default: -1,
      slider: [-5, 5],
      help: 'Outward, or inward if it is negative.',
    }),
    step: { ...implicitInputs.step, default: 0.5 },
  },
  outputs: { mesh: port.mesh({ help: 'Edges are rounded off at the size of Step.' }) },
  async run({ mesh, distance, step }, { map, warn }) {
    if (mesh.triangles.length === 0) throw new InputError('The mesh is empty.');
    const { min, max } = meshBox(mesh);
    const reach = Math.max(distance, 0) + step;
    const box = {
      min: byAxis((axis) => min[axis] - reach),
      max: byAxis((axis) => max[axis] + reach),
    };
    const field = createField({
      is: 'combination',
      operation: 'subtract',
      first: meshDistanceField(mesh),
      second: constantField(distance),
    });
    const result = await meshImplicit(field, box, step, map);
    if (result.triangles.length === 0) warn('Nothing is left: the solid is nowhere that thick.');
    return { mesh: result };
  },
});
