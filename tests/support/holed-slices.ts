// Slices with many holes.

import { range } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { subtract, uniteRings } from '../../src/geometry/plane/clipper';
import { discRegion, ellipseRing, type Circle } from '../../src/geometry/plane/discs';
import { regionFromRings, type Region } from '../../src/geometry/plane/region';
import { rectangle } from './plane';

export const BEAD = 0.4;

/** 40 mm square, with holes of radius 3 at a pitch of 10. */
export const NINE_HOLES = subtract(
  rectangle(0, 0, 40, 40),
  discRegion(
    range(9).map((hole) => ({
      x: 10 + 10 * (hole % 3),
      y: 10 + 10 * Math.floor(hole / 3),
      radius: 3,
    })),
  ),
);

/** A wavy disc with about 45 mm² for each elliptic hole. They keep `gap` apart; a negative one lets them merge. */
export function randomSlice(seed: number, count: number, gap: number): Region {
  const random = createRandom(seed);
  const size = Math.sqrt((45 * count + 150) / Math.PI);
  const waves = [2, 3, 5].map((lobes) => ({
    lobes,
    height: (0.3 * random()) / lobes,
    phase: 7 * random(),
  }));
  const rimAt = (angle: number) =>
    size *
    waves.reduce(
      (share, { lobes, height, phase }) => share + height * Math.sin(lobes * angle + phase),
      1,
    );
  const rim = range(360)
    .map((step) => (step * Math.PI) / 180)
    .map((angle) => [rimAt(angle) * Math.cos(angle), rimAt(angle) * Math.sin(angle)]);

  const holes: Circle[] = [];
  for (let dart = 0; dart < 200 * count && holes.length < count; dart++) {
    const [angle, share, radius] = [
      2 * Math.PI * random(),
      Math.sqrt(random()),
      0.5 + 2.5 * random(),
    ];
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((part) => part * share * rimAt(angle));
    if (
      holes.every((hole) => Math.hypot(hole.x - x, hole.y - y) > hole.radius + radius + gap) &&
      rim.every(([rimX, rimY]) => Math.hypot(rimX - x, rimY - y) > radius + gap)
    )
      holes.push({ x, y, radius });
  }
  const rings = holes.map(({ x, y, radius }) =>
    ellipseRing(x, y, radius * (0.5 + 0.5 * random()), radius, 180 * random()),
  );
  return subtract(regionFromRings([Float64Array.from(rim.flat())]), uniteRings(rings));
}

/** From 1 to 100 holes. In every fourth, some run together or leave necks that no bead can pass. */
export function numberedSlice(number: number): Region {
  return randomSlice(number, number, number % 4 === 3 ? -0.5 : 2.1 * BEAD);
}
