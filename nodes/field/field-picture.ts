import { InputError } from '../../src/base/errors';
import { boxSize, isEmptyBox } from '../../src/geometry/box';
import { fieldBox } from '../../src/geometry/field/field';
import { paintField } from '../../src/geometry/field/field-picture';
import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.picture',
  title: 'Field Picture',
  help: "A picture of a field's values at one height, from its least to its greatest.",
  keywords: ['image', 'heat map', 'color'],
  inputs: {
    field: port.field({ help: 'What to draw.' }),
    z: port.number({ unit: 'mm', default: 0, slider: [0, 100], help: 'The height.' }),
    bounds: port.mesh({
      optional: true,
      advanced: true,
      help: "Its box is what is drawn. If not wired, the field's own.",
    }),
    pixels: port.integer({
      default: 256,
      min: 2,
      max: 2048,
      advanced: true,
      help: 'Along the longer side.',
    }),
  },
  outputs: { picture: port.picture({ help: 'As seen from above.' }) },
  run({ field, z, bounds, pixels }) {
    const box = bounds ? meshBox(bounds) : fieldBox(field);
    const sides = boxSize(box).slice(0, 2);
    if (isEmptyBox(box) || sides.includes(0))
      throw new InputError('The field has no area of its own. Wire a mesh to Bounds.');
    const size = sides.map((side) => Math.ceil((pixels * side) / Math.max(...sides)));
    return { picture: paintField(field, box, z, size) };
  },
});
