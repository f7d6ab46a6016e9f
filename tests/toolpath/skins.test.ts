import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { layersAt } from '../../src/geometry/layers/layers';
import { intersect, subtract } from '../../src/geometry/plane/clipper';
import { EMPTY_REGION, regionArea } from '../../src/geometry/plane/region';
import { planSkins, skinBlocks } from '../../src/toolpath/skins';
import { anyRegion } from '../support/plane';

test('skins equal their definition, layer by layer', () => {
  const counts = fc.nat(4);
  fc.assert(
    fc.property(
      fc.array(anyRegion, { minLength: 1, maxLength: 14, size: 'max' }),
      counts,
      counts,
      (regions, top, bottom) => {
        const stack = layersAt(
          regions.map((_, index) => ({ z: index + 1, height: 1 })),
          regions,
        );
        const settings = { top, bottom, anchor: 0 };
        const skins = skinBlocks(stack, stack, settings).flatMap((block) =>
          planSkins(block, settings),
        );

        regions.forEach((region, index) => {
          const window = range(top + bottom + 1).map(
            (step) => regions[index - bottom + step] ?? EMPTY_REGION,
          );
          const exposed = subtract(region, window.reduce(intersect));
          expect(Math.abs(regionArea(skins[index].solid) - regionArea(exposed))).toBeLessThan(0.5);
          expect(regionArea(skins[index].solid) + regionArea(skins[index].sparse)).toBeCloseTo(
            regionArea(region),
            1,
          );
        });
      },
    ),
    { numRuns: 30 },
  );
});
