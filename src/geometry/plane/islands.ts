import { range } from '../../base/arrays';
import { boxAround, type Box } from '../box';
import { regionFromRings, ringArea, ringsOf, type Region, type Ring } from './region';

function ringContains(ring: Ring, x: number, y: number): boolean {
  let inside = false;
  for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
    if (ring[from + 1] > y === ring[to + 1] > y) continue;
    const share = (y - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
    if (x < ring[from] + share * (ring[to] - ring[from])) inside = !inside;
  }
  return inside;
}

/** A point of the material just beside a ring's first edge. Its corners may touch other rings. */
function pointBeside(ring: Ring): [number, number] {
  const [alongX, alongY] = [ring[2] - ring[0], ring[3] - ring[1]];
  const nudge = 1e-7 / (Math.abs(alongX) + Math.abs(alongY));
  return [ring[0] + alongX / 2 - nudge * alongY, ring[1] + alongY / 2 + nudge * alongX];
}

/** For each ring, the outline of its island: itself, or for a hole the smallest outline around it. */
export function outlineOfRings(region: Region): number[] {
  if (region.ends.length === 1) return [0];
  const rings = ringsOf(region);
  const areas = rings.map(ringArea);
  const boxes: Box[] = [];
  const bySize = range(rings.length)
    .filter((ring) => areas[ring] > 0)
    .toSorted((first, second) => areas[first] - areas[second]);

  return areas.map((area, ring) => {
    if (area > 0) return ring;
    const [x, y] = pointBeside(rings[ring]);
    const owner = bySize.find((outline, rank) => {
      if (rank === bySize.length - 1) return true;
      const { min, max } = (boxes[outline] ??= boxAround(rings[outline], 2));
      const isNear = min[0] <= x && x <= max[0] && min[1] <= y && y <= max[1];
      return isNear && areas[outline] > -area && ringContains(rings[outline], x, y);
    });
    return owner ?? ring;
  });
}

/** The connected pieces of a region, each an outline followed by its own holes. */
export function islandsOf(region: Region): Region[] {
  if (region.ends.length === 1) return [region];
  const rings = ringsOf(region);
  const outlines = outlineOfRings(region);
  const islands = rings.map((ring, index) => (outlines[index] === index ? [ring] : []));
  outlines.forEach((outline, ring) => outline !== ring && islands[outline].push(rings[ring]));
  return islands.filter((island) => island.length > 0).map(regionFromRings);
}
