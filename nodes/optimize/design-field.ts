import { InputError } from '../../src/base/errors';
import { formatList, quote } from '../../src/base/wording';
import { anglesOf } from '../../src/geometry/field/direction-field';
import { createField } from '../../src/geometry/field/field';
import { DENSITY } from '../../src/geometry/field/grid-field';
import { defineNode, port } from '../../src/graph/authoring';
import { gridValuesOf } from '../../src/optimize/shape';

export default defineNode({
  id: 'optimize.field',
  title: 'Design Field',
  help: 'Picks one of the other fields that come with an optimized design, such as its wall, its failure index, or the polar and azimuth angles of its fibers.',
  keywords: ['wall', 'core', 'level set', 'failure index', 'array'],
  light: true,
  inputs: {
    density: port.field({ help: 'From Optimize or Slice Design.' }),
    name: port.text({
      default: 'wall',
      help: 'A wrong one is answered with those that there are.',
    }),
  },
  outputs: { field: port.field({ help: 'On the same cells.' }) },
  run({ density, name }) {
    const { grid, inside, directions, others: stored = [] } = gridValuesOf(density, 'Density');
    const others = [...stored, ...(directions ? anglesOf(directions) : [])];
    const found = others.find((other) => other.name === name);
    if (found)
      return {
        field: createField({
          is: 'grid',
          grid,
          inside,
          ...found,
          name: name === 'outline' ? DENSITY : name,
          unit: '',
        }),
      };
    const known =
      others.length > 0
        ? `It has ${formatList(others.map((other) => quote(other.name)))}.`
        : 'It has only its density.';
    throw new InputError(`The design has no field named ${quote(name)}. ${known}`);
  },
});
