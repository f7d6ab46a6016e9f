import { formatCount } from '../../src/base/wording';
import { pointCount } from '../../src/geometry/curves';
import { NUMBERS_PER_BLOB } from '../../src/geometry/field/blob-field';
import { createField, samplerOf } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';
import { sizePores } from '../../src/interior/pores';
import { randomSeed } from '../common-ports';

const share = { min: 0, slider: [0, 1], advanced: true } as const;

export default defineNode({
  id: 'field.pores',
  title: 'Blobby Pores',
  help: 'Takes a soft, uneven pore out of an implicit shape at each seed. Pores that meet run together.',
  keywords: ['porous', 'foam', 'sponge', 'metaballs', 'bone', 'scaffold', 'cheese'],
  inputs: {
    shape: port.field({
      help: 'The distance to the skin, negative inside: from Fit Spline Field, say.',
    }),
    seeds: port.points({ help: 'From Seeds, relaxed and through the volume.' }),
    size: port.field({
      default: 1,
      min: 0,
      max: 10,
      slider: [0, 3],
      help: 'Scales the pores; a field grades them. Up to 1, each stays within its own Voronoi cell.',
    }),
    threshold: port.number({
      ...share,
      min: 0.01,
      max: 0.99,
      default: 0.25,
      help: 'The level of a blob at which its pore begins. A lower one makes pores larger, and blends them more.',
    }),
    least: port.number({
      ...share,
      max: 1,
      default: 0.5,
      help: 'The size of each pore is drawn between this share of the most and all of it.',
    }),
    stretch: port.number({
      ...share,
      max: 0.95,
      slider: [0, 0.95],
      default: 0.5,
      help: 'How much longer or shorter than round a pore may be, along each axis.',
    }),
    seed: randomSeed,
  },
  outputs: {
    field: port.field({ help: 'Negative in the material. Slice Field cuts it into layers.' }),
  },
  run({ shape, seeds, size, threshold, ...settings }, { warn }) {
    const blobs = sizePores(seeds.positions, {
      ...settings,
      shape: samplerOf(shape),
      size: samplerOf(size),
    });
    if (blobs.length < NUMBERS_PER_BLOB && pointCount(seeds) > 0)
      warn(
        `No pore was made from ${formatCount(pointCount(seeds), 'seed')}: they are outside the shape, or Size is 0.`,
      );
    const pores = createField({ is: 'blobs', blobs, threshold });
    return {
      field: createField({ is: 'combination', operation: 'maximum', first: shape, second: pores }),
    };
  },
});
