import { InputError } from '../../src/base/errors';
import { createPoints } from '../../src/geometry/curves';
import { defineNode, port } from '../../src/graph/authoring';
import { areaDomain, footprintDomain, sizeSampler, volumeDomain } from '../../src/interior/domain';
import { scatterSeeds, SEED_PATTERNS } from '../../src/interior/seeds';
import { randomSeed } from '../common-ports';

export default defineNode({
  id: 'voronoi.seeds',
  title: 'Seeds',
  help: 'Scatters points over a region, over the footprint of layers, or through their volume.',
  keywords: ['populate', 'scatter', 'random', 'poisson', 'lloyd', 'points'],
  inputs: {
    shape: port.shape({ help: 'Where the points go.' }),
    count: port.integer({
      default: 40,
      min: 1,
      max: 1_000_000,
      slider: [5, 400],
      help: 'A grid only comes near it.',
    }),
    pattern: port.choice({
      options: SEED_PATTERNS,
      default: 'poisson',
      help: "Random but apart (Poisson disk), plain random, evened out by Lloyd's method, or a grid.",
    }),
    spacing: port.field({
      default: 1,
      advanced: true,
      help: 'Grades the points: where it is twice as large, they are twice as far apart.',
    }),
    spread: port.choice({
      options: ['footprint', 'volume'],
      default: 'footprint',
      advanced: true,
      help: 'A footprint lies at the height of the largest layer. Voronoi 3D needs a volume.',
    }),
    seed: randomSeed,
    relaxations: port.integer({
      default: 12,
      min: 0,
      max: 200,
      advanced: true,
      help: "Rounds of Lloyd's method.",
    }),
  },
  outputs: { points: port.points({ help: 'The seeds.' }) },
  run({ shape, spread, spacing, ...settings }, { warn }) {
    if (shape.kind === 'region' && spread === 'volume')
      throw new InputError('A region has no volume. Wire layers.');
    if (settings.pattern === 'grid' && spacing.is !== 'constant')
      warn('A grid is even, so Spacing has no effect.');

    const inLayers = spread === 'volume' ? volumeDomain : footprintDomain;
    const domain = shape.kind === 'region' ? areaDomain(shape, 0) : inLayers(shape);
    return {
      points: createPoints(
        scatterSeeds(domain, { ...settings, spacing: sizeSampler(spacing, 'Spacing') }),
      ),
    };
  },
});
