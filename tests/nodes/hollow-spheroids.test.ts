import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import type { Table } from '../../src/base/table';
import { boxSize } from '../../src/geometry/box';
import type { Layers } from '../../src/geometry/layers/layers';
import { meshVolume } from '../../src/geometry/mesh/mesh';
import { intersect, offset, subtract } from '../../src/geometry/plane/clipper';
import { distanceToEllipse } from '../../src/geometry/plane/ellipse';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionArea, regionBox, ringsOf, type Region } from '../../src/geometry/plane/region';
import type { Json } from '../../src/graph/values';
import { FINEST, SEARCH_TOLERANCE } from '../../src/interior/spheroids/clearance-search';
import { spheroidsIn, spheroidVolume, widestRadius } from '../../src/interior/spheroids/spheroid';
import { evaluate, example } from '../support/engine';
import { FILAMENT_SECTION, parseArcs, partBeads, textOf, volumeOf } from '../support/gcode';
import { cavitiesOf, thinnestWalls, unsupportedPieces } from '../support/hollows';
import { binaryStl, cube, isClosed } from '../support/meshes';
import { rectangle } from '../support/plane';
import { runWith } from '../support/run-node';

async function pack(side: number, values: Record<string, Json>) {
  const report = await runWith('hollow.spheroids', { mesh: cube(side) }, values);
  const table = report.results.spheroids as Table;
  return { ...report, spheroids: spheroidsIn(table), clearances: [...table.columns[6].values] };
}

test('the widest printable radius', () => {
  expect([5, 10, 20, 35, 45].map((height) => widestRadius(height, 5, 60).toFixed(4))).toEqual([
    '5.0000',
    '6.8219',
    '9.4754',
    '12.4383',
    '14.0715',
  ]);
});

test('the distance to an ellipse is the least to its points', () => {
  const random = createRandom(3);
  for (let trial = 0; trial < 50; trial++) {
    const [short, across, along] = [
      0.5 + 4 * random(),
      5 * random() + (trial % 2) * 5,
      20 * random() + (1 - (trial % 2)) * 12,
    ];
    const all = range(5001)
      .map((step) => (step * Math.PI) / 10_000)
      .map((angle) => Math.hypot(across - short * Math.cos(angle), along - 12 * Math.sin(angle)));
    expect(distanceToEllipse(across, along, short, 12)).toBeCloseTo(Math.min(...all), 3);
  }
});

describe('packing', () => {
  test.each([
    [0.7, 22_682],
    [0.9, 37_323],
  ])('at a shrink of %f the first hollow is in the middle of the cube', async (shrink, volume) => {
    const { spheroids, warnings } = await pack(100, { shrink, count: 1 });
    expect(spheroids).toMatchObject([{ x: 50, y: 50, z: 50 }]);
    expect(spheroidVolume(spheroids[0])).toBeCloseTo(volume, -0.5);
    expect(warnings).toEqual([]);
  });

  test('each takes the most clearance that any probe finds, measured to the spheroids themselves', async () => {
    const { spheroids, clearances } = await pack(100, { shrink: 0.7, density: 0.9 });
    expect(Math.abs(clearances[1] - 25)).toBeLessThan(1.5);
    const random = createRandom(1);
    const probes = range(20_000).map(() => range(3).map(() => 100 * random()));
    let left = probes.map((place) => Math.min(...place.flatMap((part) => [part, 100 - part])));
    spheroids.forEach(({ x, y, z, radius, halfHeight }, index) => {
      const allowed = (1 + SEARCH_TOLERANCE) * clearances[index] + FINEST;
      expect(Math.max(...left, ...clearances.slice(index))).toBeLessThan(allowed);
      left = probes.map(([atX, atY, atZ], probe) =>
        Math.min(
          left[probe],
          distanceToEllipse(Math.hypot(atX - x, atY - y), atZ - z, radius, halfHeight),
        ),
      );
    });
  });

  test('the mesh lands on the density, keeps both walls, and has only caps in the air', async () => {
    const { mesh, spheroids, saved } = await pack(40, {
      density: 0.75,
      wall: 2,
      innerWall: 1.5,
      shrink: 1,
    });
    expect(saved).toBeCloseTo(0.25, 6);
    expect(sum(spheroids, spheroidVolume)).toBeCloseTo(16_000);
    expect(Math.abs(meshVolume(mesh) / 48_000 - 1)).toBeLessThan(0.005);
    expect(cavitiesOf(mesh)).toHaveLength(spheroids.length);
    expect(isClosed(mesh)).toBe(true);
    const walls = thinnestWalls(cube(40), mesh);
    expect(walls.skin).toBeGreaterThan(1.999);
    expect(walls.between).toBeGreaterThan(1.499);

    const widths = unsupportedPieces(cube(40), mesh, 60).map(
      (piece) => boxSize(regionBox(piece))[0],
    );
    expect(Math.max(...widths)).toBeGreaterThan(1);
    expect(Math.max(...widths)).toBeLessThanOrEqual(5);
  });

  test('a density out of reach reports the one that was reached', async () => {
    const { saved, warnings } = await pack(20, { density: 0.1 });
    expect(warnings.join()).toContain(`Density stops at ${Number((1 - saved).toFixed(3))},`);
  });

  test('eccentricity makes hollows slimmer', async () => {
    const [{ radius, halfHeight }] = (await pack(40, { eccentricity: 0.96, count: 1 })).spheroids;
    expect(radius / halfHeight).toBeCloseTo(0.28);
  });

  test.each([0, 90])(
    'ellipses turned by %i° land on the density and keep their walls',
    async (angle) => {
      const plate = rectangle(0, 0, 60, 60);
      const region = (
        await runWith('hollow.ellipses', { region: plate }, { angle, density: 0.6, shrink: 1 })
      ).results.region as Region;
      expect(regionArea(region) / 3600).toBeCloseTo(0.6, 2);
      const holes = islandsOf(subtract(plate, region)).toSorted(
        (first, second) => regionArea(second) - regionArea(first),
      );
      expect(boxSize(regionBox(holes[0]))[angle === 0 ? 1 : 0]).toBeCloseTo(58, 1);
      expect(ringsOf(offset(region, -0.49, 'round'))).toHaveLength(holes.length + 1);
    },
  );
});

test('the G-code has the volume of the hollowed part, and bridges each cap in straight strokes', async () => {
  const { files, outputs } = await evaluate(
    example('hollow-spheroids', { model: binaryStl(cube(24)), density: 0.85 }),
  );
  const text = textOf(files.filter(({ name }) => name.endsWith('.gcode'))[0].bytes);
  const volume =
    volumeOf(partBeads(text)) + FILAMENT_SECTION * sum(parseArcs(text), ({ fed }) => fed);
  expect(volume / (0.85 * 24 ** 3)).toBeCloseTo(1, 1.7);

  const { layers } = outputs('discs').outline as Layers;
  const bridges = partBeads(text).filter(({ type }) => type === 'Bridge infill');
  const caps = layers.slice(1).flatMap(({ region, z }, below) => {
    const inAir = intersect(region, offset(subtract(region, layers[below].region), -0.18, 'round'));
    return islandsOf(inAir)
      .filter((piece) => regionArea(piece) > 0.01)
      .map((piece) => ({ z, box: regionBox(piece) }));
  });
  expect(caps).toHaveLength(spheroidsIn(outputs('pack').spheroids as Table).length);
  for (const { z, box } of caps) {
    expect(boxSize(box)[0]).toBeLessThan(5);
    const across = bridges.filter(
      ({ z: height, segment: [from, to] }) =>
        height === z &&
        from[1] > box.min[1] &&
        from[1] < box.max[1] &&
        Math.min(from[0], to[0]) < box.min[0] &&
        Math.max(from[0], to[0]) > box.max[0],
    );
    expect(across.length).toBeGreaterThanOrEqual(Math.floor(boxSize(box)[1] / 0.5));
  }
});

test('layers too thick for the overhang are warned of', async () => {
  const document = example('hollow-spheroids', {
    model: binaryStl(cube(16)),
    density: 0.9,
    layerHeight: 0.32,
  });
  const { warnings } = await evaluate(document, undefined, ['discs']);
  expect(warnings.join()).toMatch(/reaches out 0.554 mm.*Lower Overhang to 48°/);
});
