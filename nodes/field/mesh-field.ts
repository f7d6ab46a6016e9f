import { range } from '../../src/base/arrays';
import { InputError } from '../../src/base/errors';
import { formatNumber } from '../../src/base/wording';
import { meshSlab, sampleWithin } from '../../src/geometry/level-set';
import { joinMeshes, meshBox } from '../../src/geometry/mesh';
import { weldEqualVertices } from '../../src/geometry/repair/weld';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { implicitInputs } from '../common-ports';

const slabTask = defineTask('field.slab', meshSlab);
/** A dense sheet gives a few triangles a sample, so this is far below what slicing may sample. */
const MOST_SAMPLES = 8e6;

export default defineNode({
  id: 'field.mesh',
  title: 'Mesh Field',
  help: 'Turns an implicit shape into a closed mesh.',
  keywords: ['implicit', 'marching cubes', 'isosurface', 'level set'],
  inputs: implicitInputs,
  outputs: { mesh: port.mesh({ help: 'Its surface. Edges are rounded off at the size of Step.' }) },
  async run({ field, bounds, step }, { map, warn }) {
    const sampled = sampleWithin(field, bounds && meshBox(bounds), step);
    const [columns, rows, planes] = sampled.counts;
    if (columns * rows * planes > MOST_SAMPLES) {
      throw new InputError(
        `That takes over ${formatNumber(MOST_SAMPLES)} samples. Make Step larger, or use Slice Field.`,
      );
    }
    const mesh = weldEqualVertices(joinMeshes(await map(slabTask, range(planes - 1), sampled)));
    if (mesh.triangles.length === 0) warn('The field is negative nowhere, so the mesh is empty.');
    return { mesh };
  },
});
