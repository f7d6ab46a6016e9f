// Work that several nodes share out across the pool in the same way.

import { range } from '../src/base/arrays';
import { InputError } from '../src/base/errors';
import { formatNumber } from '../src/base/wording';
import type { Box } from '../src/geometry/box';
import type { Field } from '../src/geometry/field/field';
import { meshSlab } from '../src/geometry/field/level-mesh';
import { contourAt, sampleWithin } from '../src/geometry/field/level-set';
import { joinMeshes, type Mesh } from '../src/geometry/mesh/mesh';
import { weldEqualVertices } from '../src/geometry/repair/weld';
import { defineTask, type NodeContext } from '../src/graph/authoring';
import { planFill } from '../src/toolpath/fill/fill';

const slabTask = defineTask('field.slab', meshSlab);
/** A dense sheet gives a few triangles a sample, so this is far below what slicing may sample. */
const MOST_SAMPLES = 8e6;

/** The surface of the solid where a field is negative. */
export async function meshImplicit(
  field: Field,
  box: Box | undefined,
  step: number,
  map: NodeContext['map'],
): Promise<Mesh> {
  const sampled = sampleWithin(field, box, step);
  const [columns, rows, planes] = sampled.counts;
  if (columns * rows * planes > MOST_SAMPLES) {
    throw new InputError(
      `That takes over ${formatNumber(MOST_SAMPLES)} samples. Make Step larger, or use Slice Field.`,
    );
  }
  return weldEqualVertices(joinMeshes(await map(slabTask, range(planes - 1), sampled)));
}

export const contourTask = defineTask('field.contour', contourAt);
export const fillTask = defineTask('fill.layer', planFill);
