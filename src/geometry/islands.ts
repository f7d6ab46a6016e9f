import { boxAround, type Box } from './box';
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

/** The connected pieces of a region, each an outline followed by its own holes. */
export function islandsOf(region: Region): Region[] {
  if (region.ends.length === 1) return [region];
  const rings = ringsOf(region).map((ring) => ({ ring, area: ringArea(ring) }));
  const islands = rings
    .filter(({ area }) => area > 0)
    .map(({ ring, area }) => ({ rings: [ring], area, box: undefined as Box | undefined }));

  // A hole belongs to the smallest outline around it.
  const bySize = islands.toSorted((first, second) => first.area - second.area);
  for (const { ring, area } of rings) {
    if (area >= 0) continue;
    const [x, y] = pointBeside(ring);
    const owner = bySize.find((island, rank) => {
      if (rank === bySize.length - 1) return true;
      const { min, max } = (island.box ??= boxAround(island.rings[0], 2));
      const isNear = min[0] <= x && x <= max[0] && min[1] <= y && y <= max[1];
      return isNear && island.area > -area && ringContains(island.rings[0], x, y);
    });
    owner?.rings.push(ring);
  }
  return islands.map((island) => regionFromRings(island.rings));
}
