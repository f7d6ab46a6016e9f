import { outlineOfRings } from '../../geometry/plane/islands';
import type { Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import type { MovesBuilder } from '../moves';
import { Role } from '../roles';
import { combWithin, stepOnto } from './comb';
import type { Place } from './tour';

const OFF_THE_PART = -1;

/** In mm. A new layer may have drawn back from where the last one ended; a step this short oozes little. */
const LONGEST_STEP_ON = 1.9;

/** A layer's outline, as travel sees it. */
export class Ground {
  private readonly index: RegionIndex;
  private readonly outlines: number[];

  constructor(outline: Region) {
    this.index = new RegionIndex(outline);
    this.outlines = outlineOfRings(outline);
  }

  /** The ring that outlines the island at a place. */
  islandAt({ x, y }: Place): number {
    const edge = this.index.edgeAround(x, y);
    return edge < 0 ? OFF_THE_PART : this.outlines[this.index.ringOf(edge)];
  }

  /** Goes within the part if there is a way, and else straight across. */
  addTravel(builder: MovesBuilder, from: Place | undefined, to: Place, z: number): void {
    const island = from ? this.islandAt(to) : OFF_THE_PART;
    let start = island === OFF_THE_PART ? undefined : from;
    if (start && this.islandAt(start) === OFF_THE_PART)
      start = stepOnto(this.index, start, LONGEST_STEP_ON);

    const route = start && this.islandAt(start) === island && combWithin(this.index, start, to);
    if (!route) return builder.travelTo(to.x, to.y, z, Role.crossing);
    if (start && start !== from) builder.travelTo(start.x, start.y, z, Role.crossing);
    for (const { x, y } of route) builder.travelTo(x, y, z, Role.travel);
  }
}
