import { length2 } from '../../base/math';
import { offset } from '../../geometry/plane/clipper';
import { isEmptyRegion, type Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { simplifyRegion } from '../../geometry/plane/simplify';
import type { Bead, MovesBuilder } from '../moves';
import { Role } from '../roles';
import { WallNetwork } from './network';
import { Router } from './router';
import { planTours, type Tours } from './tours';

/** A wall that is a whole stroke keeps at least its middle, so that the wall above it has a footing. */
const MOST_TRIMMED_SHARE = 0.4;

/** The boundary only marks where walls end, and guides travel between those ends. */
const BOUNDARY_TOLERANCE = 0.03;

class TourWriter {
  /** By step. */
  private readonly isLaid: Uint8Array;
  private hasBegun = false;

  constructor(
    private readonly builder: MovesBuilder,
    private readonly network: WallNetwork,
    private readonly tours: Tours,
    private readonly z: number,
    private readonly bead: Bead,
  ) {
    this.isLaid = new Uint8Array(tours.partners.length / 2);
  }

  /** The end by which an unlaid tour can be begun at a junction, with no stroke cut in two. */
  openingAt(junction: number): number | undefined {
    return this.tours.endsAt[junction]?.find(
      (end) => !this.isLaid[end >> 1] && this.isRoute(this.tours.partners[end]),
    );
  }

  /** An end of an unlaid wall at a junction. A tour with no route is one loop, and may begin anywhere. */
  unlaidAt(junction: number): number | undefined {
    return this.tours.endsAt[junction]?.find((end) => !this.isLaid[end >> 1]);
  }

  /** Starts a run of its own, which linking may order freely. */
  beginRun(): void {
    this.hasBegun = false;
  }

  /** The strokes at its two ends stop within half a bead of them, so those junctions need no move. */
  travel(route: readonly number[]): void {
    const { points } = this.network;
    for (let step = 1; step + 1 < route.length; step++)
      this.travelTo(points[2 * route[step]], points[2 * route[step] + 1]);
  }

  /** Lays the tour that leaves by `first`, less its closing route. Returns the junction at which it ends. */
  lay(first: number): number {
    const { partners, routes } = this.tours;
    for (let end = first; ;) {
      const next = partners[end ^ 1];
      this.isLaid[end >> 1] = 1;
      if (!this.isRoute(end)) {
        this.layWall(end, this.isRoute(partners[end]), this.isRoute(next));
        if (next === first) return this.network.junctions[end ^ 1];
      } else {
        const route = routes[(end >> 1) - this.network.wallCount];
        const onward = end & 1 ? route.toReversed() : route;
        if (next === first) return onward[0];
        this.travel(onward);
      }
      end = next;
    }
  }

  /** A stroke stops half a bead short of a junction, since another bead already fills that. */
  private layWall(end: number, startsStroke: boolean, endsStroke: boolean): void {
    const { points, junctions } = this.network;
    const from = 2 * junctions[end];
    const to = 2 * junctions[end ^ 1];
    const alongX = points[to] - points[from];
    const alongY = points[to + 1] - points[from + 1];
    const most = startsStroke && endsStroke ? MOST_TRIMMED_SHARE : 2 * MOST_TRIMMED_SHARE;
    const trim = Math.min(this.bead.width / 2 / length2(alongX, alongY), most);

    const lead = startsStroke ? trim : 0;
    const tail = endsStroke ? trim : 0;
    if (startsStroke || !this.hasBegun)
      this.travelTo(points[from] + lead * alongX, points[from + 1] + lead * alongY);
    this.builder.layTo(
      points[to] - tail * alongX,
      points[to + 1] - tail * alongY,
      this.z,
      this.bead,
    );
  }

  private travelTo(x: number, y: number): void {
    this.builder.travelTo(x, y, this.z, this.hasBegun ? Role.travel : Role.crossing);
    this.hasBegun = true;
  }

  private isRoute(end: number): boolean {
    return end >= 2 * this.network.wallCount;
  }
}

/**
 * Lays each wall of a network once, in the fewest strokes. Between strokes the nozzle travels along
 * walls and the boundary, so each connected piece is one run that needs no retraction.
 */
function layNetwork(builder: MovesBuilder, network: WallNetwork, z: number, bead: Bead): void {
  network.addBoundary();
  const router = new Router(network);
  const tours = planTours(network, router);
  const writer = new TourWriter(builder, network, tours, z, bead);
  const canOpen = (junction: number) => writer.openingAt(junction) !== undefined;

  for (let start = 0; start < tours.endsAt.length; start++) {
    writer.beginRun();
    for (let opening = writer.openingAt(start); opening !== undefined;) {
      const route = router.routeToNearest(writer.lay(opening), canOpen);
      if (route) writer.travel(route);
      opening = route && writer.openingAt(route[route.length - 1]);
    }
  }
  for (let start = 0; start < tours.endsAt.length; start++) {
    const end = writer.unlaidAt(start);
    writer.beginRun();
    if (end !== undefined) writer.lay(end);
  }
}

/**
 * Lays walls, each four numbers for its two ends, where they lie in an area. They run to the center of
 * the bead around the area, which is one more junction.
 */
export function layWalls(
  builder: MovesBuilder,
  walls: ArrayLike<number>,
  area: Region,
  z: number,
  bead: Bead,
): void {
  if (isEmptyRegion(area)) return;
  const bounds = offset(simplifyRegion(area, BOUNDARY_TOLERANCE), bead.width / 2);
  const index = new RegionIndex(bounds);
  const network = new WallNetwork(bounds);
  const addWall = network.addWall.bind(network);
  for (let at = 0; at < walls.length; at += 4)
    index.clipSegment(walls[at], walls[at + 1], walls[at + 2], walls[at + 3], addWall);
  layNetwork(builder, network, z, bead);
}
