// A closed mesh through a stack of regions.

import { GrowingArray, range } from '../../base/arrays';
import { square } from '../../base/math';
import { boxAround, boxesMeet } from '../box';
import { atHeight } from '../curves';
import { touches, type Layer } from '../layers/layers';
import { middleOf } from '../layers/slice';
import { islandsOf } from '../plane/islands';
import { ringArea, ringsOf, type Ring } from '../plane/region';
import { simplifyRings } from '../plane/simplify';
import { createMesh, type Mesh } from './mesh';
import { capTriangles } from './triangulate';

/** An island's outline and holes at one height. */
interface Section {
  readonly z: number;
  readonly rings: readonly Ring[];
}

/** Sections that follow from each other, ring by ring. */
interface Column {
  readonly sections: Section[];
  readonly bottom: Layer;
  top: Layer;
}

/** In mm: how far the mesh may stray from a section that it skips. */
const TOLERANCE = 0.002;

function squaredGap(first: Ring, at: number, second: Ring, otherAt: number): number {
  const [a, b] = [(2 * at) % first.length, (2 * otherAt) % second.length];
  return square(first[a] - second[b]) + square(first[a + 1] - second[b + 1]);
}

/** Starts a ring at its point nearest to the start of `below`. */
function alignRing(ring: Ring, below: Ring): Ring {
  const gaps = range(ring.length / 2).map((point) => squaredGap(ring, point, below, 0));
  const start = 2 * gaps.reduce((best, gap, point) => (gap < gaps[best] ? point : best), 0);
  return Float64Array.from(ring, (_, index) => ring[(start + index) % ring.length]);
}

/** Whether a ring is nearly the one below it, so that a band between them stays close to both. */
function follows(ring: Ring, below: Ring, reach: number): boolean {
  const [box, other] = [boxAround(ring, 2), boxAround(below, 2)];
  const shifts = [0, 1].flatMap((axis) => [
    box.min[axis] - other.min[axis],
    box.max[axis] - other.max[axis],
  ]);
  const band = reach * (box.max[0] - box.min[0] + box.max[1] - box.min[1]);
  const isClose = shifts.every((shift) => Math.abs(shift) <= reach) && boxesMeet(box, other);
  return (
    isClose &&
    ringArea(ring) > 0 === ringArea(below) > 0 &&
    Math.abs(ringArea(ring) - ringArea(below)) <= band
  );
}

/** The rings in the order, and with the starts, of those below; nothing if they do not follow them. */
function matchRings(
  rings: readonly Ring[],
  below: readonly Ring[],
  reach: number,
): Ring[] | undefined {
  if (rings.length !== below.length) return undefined;
  const free = new Set(rings);
  const matched = below.flatMap((lower) => {
    const ring = [...free].find((candidate) => follows(candidate, lower, reach));
    return ring && free.delete(ring) ? [alignRing(ring, lower)] : [];
  });
  return free.size === 0 ? matched : undefined;
}

function findColumns(layers: readonly Layer[], reach: number): Column[] {
  const columns: Column[] = [];
  let open: Column[] = [];
  for (const layer of layers) {
    const below = new Set(open.filter((column) => touches(column.top, layer)));
    open = islandsOf(layer.region).flatMap((island) => {
      const rings = simplifyRings(ringsOf(island), TOLERANCE / 4);
      if (rings.length === 0 || ringArea(rings[0]) <= 0) return [];
      for (const column of below) {
        const matched = matchRings(rings, column.sections[column.sections.length - 1].rings, reach);
        if (!matched) continue;
        below.delete(column);
        column.sections.push({ z: middleOf(layer), rings: matched });
        column.top = layer;
        return [column];
      }
      columns.push({ sections: [{ z: middleOf(layer), rings }], bottom: layer, top: layer });
      return columns.slice(-1);
    });
  }
  return columns;
}

/** Whether straight lines from `from` to `to` pass through the corners of a section between them. */
function liesBetween(section: Section, from: Section, to: Section): boolean {
  const share = (section.z - from.z) / (to.z - from.z);
  return section.rings.every((ring, index) => {
    const [low, high] = [from.rings[index], to.rings[index]];
    if (ring.length !== low.length || ring.length !== high.length) return false;
    return ring.every(
      (value, at) => Math.abs(low[at] + share * (high[at] - low[at]) - value) <= TOLERANCE,
    );
  });
}

/** Keeps only the sections at which the shape changes, so that a steady stretch is one loft. */
function keySections(sections: readonly Section[]): Section[] {
  const kept = [sections[0]];
  for (let from = 0, to = 2; to < sections.length; to++) {
    const skipped = [to - 1, (from + to) >> 1].map((index) => sections[index]);
    if (skipped.every((section) => liesBetween(section, sections[from], sections[to]))) continue;
    kept.push(sections[(from = to - 1)]);
  }
  return sections.length > 1 ? [...kept, sections[sections.length - 1]] : kept;
}

class LoftBuilder {
  readonly positions = new GrowingArray(Float64Array);
  readonly triangles = new GrowingArray(Uint32Array);

  addColumn(sections: readonly Section[]): void {
    const starts = sections.map(({ rings, z }) =>
      rings.map((ring) => {
        const start = this.positions.length / 3;
        this.positions.append(atHeight(ring, z));
        return start;
      }),
    );
    for (let level = 1; level < sections.length; level++) {
      sections[level].rings.forEach((ring, index) => {
        this.addBand(
          sections[level - 1].rings[index],
          starts[level - 1][index],
          ring,
          starts[level][index],
        );
      });
    }
    const cap = (level: number) => capTriangles(sections[level].rings, starts[level][0]);
    this.triangles.append(cap(0).toReversed());
    this.triangles.append(cap(sections.length - 1));
  }

  /** Walks around both rings, each time taking the step that leaves the shorter rung. */
  private addBand(low: Ring, lowStart: number, high: Ring, highStart: number): void {
    const [lowCount, highCount] = [low.length / 2, high.length / 2];
    // The rungs at the rings' first points. Ending on one of those again would use it twice.
    let [overAtStart, underAtStart] = [0, 0];
    for (let under = 0, over = 0; under < lowCount || over < highCount;) {
      if (under === 0) overAtStart = over;
      if (over === 0) underAtStart = under;
      const mayLow = under + 1 < lowCount || (under < lowCount && over > overAtStart);
      const mayHigh = over + 1 < highCount || (over < highCount && under > underAtStart);
      const prefersLow =
        squaredGap(low, under + 1, high, over) <= squaredGap(low, under, high, over + 1);
      const takesLow = mayLow === mayHigh ? under < lowCount && prefersLow : mayLow;

      const [a, b] = [lowStart + (under % lowCount), highStart + (over % highCount)];
      if (takesLow || over === highCount)
        this.triangles.pushThree(a, lowStart + (++under % lowCount), b);
      else this.triangles.pushThree(a, highStart + (++over % highCount), b);
    }
  }
}

/**
 * Lofts each island from layer to layer, and starts a new closed shell where islands split, merge or
 * move by more than `reach`. Each shell stops `clearance` short of its top and bottom, so that no two touch.
 */
export function loftLayers(layers: readonly Layer[], reach: number, clearance = 0): Mesh {
  const builder = new LoftBuilder();
  for (const { sections, bottom, top } of findColumns(layers, reach)) {
    const floor = { ...sections[0], z: bottom.z - bottom.height + clearance };
    const roof = { ...sections[sections.length - 1], z: top.z - clearance };
    builder.addColumn(keySections([floor, ...sections, roof]));
  }
  return createMesh(builder.positions.finish(), builder.triangles.finish());
}
