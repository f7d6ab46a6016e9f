import { alignShapes } from '../../src/geometry/layers/shapes';
import { offset, type Corners } from '../../src/geometry/plane/clipper';
import type { Region } from '../../src/geometry/plane/region';
import { defineNode, defineTask, port } from '../../src/graph/authoring';

const offsetTask = defineTask(
  'region.offset',
  ([region]: Region[], { distance, corners }: { distance: number; corners: Corners }) =>
    offset(region, distance, corners),
);

export default defineNode({
  id: 'region.offset',
  title: 'Offset',
  help: 'Grows or shrinks a region, or each of some layers. What is too narrow to shrink vanishes.',
  keywords: ['inset', 'buffer', 'inflate', 'grow', 'shrink'],
  light: true,
  inputs: {
    shape: port.shape({ help: 'A region, or layers.' }),
    distance: port.number({
      unit: 'mm',
      default: -1,
      min: -10_000,
      max: 10_000,
      slider: [-5, 5],
      help: 'Positive grows, negative shrinks.',
    }),
    corners: port.choice({
      options: ['round', 'sharp'],
      default: 'round',
      advanced: true,
      help: 'Sharp corners are cut off where they would reach over twice the distance.',
    }),
  },
  outputs: { shape: port.shape({ help: 'A region or layers, as it came in.' }) },
  async run({ shape, distance, corners }, { map }) {
    const { rows, assemble } = alignShapes([shape]);
    return { shape: assemble(await map(offsetTask, rows, { distance, corners })) };
  },
});
