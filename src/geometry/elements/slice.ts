// Bender's slicer, which cuts the elements themselves. Points are known by the edges that they lie on and never by their
// coordinates, and a node in the plane counts as under it, so planes through nodes need no special case.

import { startOf } from '../../base/arrays';
import { angleOf } from '../../base/math';
import { uniteRings } from '../plane/clipper';
import { ringArea, type Ring } from '../plane/region';
import { cornersOfElement, facesOf, type Elements } from './elements';

/** From one crossed edge to another, with its element on the left. */
type Segment = readonly [from: number, to: number];

/** In mm. Headings are taken this much higher, where no segment has shrunk to a point. */
const LIFT = 1e-7;

function elementsAt({ positions, corners, ends }: Elements, height: number): number[] {
  const cut: number[] = [];
  for (let element = 0; element < ends.length; element++) {
    let above = 0;
    for (let at = startOf(ends, element); at < ends[element]; at++)
      if (positions[3 * corners[at] + 2] > height) above++;
    if (above > 0 && above < ends[element] - startOf(ends, element)) cut.push(element);
  }
  return cut;
}

class Cut {
  private readonly count: number;

  constructor(
    private readonly positions: Float64Array,
    private readonly height: number,
  ) {
    this.count = positions.length / 3;
  }

  /** Each run of corners over the plane is cut off by itself, so that both sides of a warped face agree. */
  segmentsOf(face: readonly number[]): Segment[] {
    const at = (index: number) => face[index % face.length];
    const isAbove = (index: number) => this.positions[3 * at(index) + 2] > this.height;
    return [...face.keys()].flatMap((low): Segment[] => {
      if (isAbove(low) || !isAbove(low + 1)) return [];
      let high = low + 1;
      while (isAbove(high + 1)) high++;
      return [[at(high + 1) * this.count + at(high), at(low) * this.count + at(low + 1)]];
    });
  }

  /** An edge is its lower node times the number of nodes, plus its upper. */
  pointOf(edge: number, lift = 0): [number, number] {
    const { positions } = this;
    const low = 3 * Math.floor(edge / this.count);
    const high = 3 * (edge % this.count);
    const share =
      (this.height + lift - positions[low + 2]) / (positions[high + 2] - positions[low + 2]);
    return [
      positions[low] + share * (positions[high] - positions[low]),
      positions[low + 1] + share * (positions[high + 1] - positions[low + 1]),
    ];
  }

  turnAt(...edges: [number, number, number]): number {
    const [[ax, ay], [bx, by], [cx, cy]] = edges.map((edge) => this.pointOf(edge, LIFT));
    return angleOf(
      (bx - ax) * (cx - bx) + (by - ay) * (cy - by),
      (bx - ax) * (cy - by) - (by - ay) * (cx - bx),
    );
  }
}

/** A face that two elements share gives the same segment both ways, and both go. */
function cancelShared(segments: readonly Segment[]): Map<number, number[]> {
  const onward = new Map<number, number[]>();
  for (const [from, to] of segments) {
    const back = onward.get(to) ?? [];
    if (back.includes(from)) back.splice(back.indexOf(from), 1);
    else onward.set(from, [...(onward.get(from) ?? []), to]);
  }
  return onward;
}

/** Where loops touch, each takes the sharpest turn to the left, which keeps them apart. */
function chainLoops(onward: Map<number, number[]>, cut: Cut): Ring[] {
  const loops: Ring[] = [];
  for (const [start, firsts] of onward) {
    for (let first = firsts.pop(); first !== undefined; first = firsts.pop()) {
      const chain = [start, first];
      for (;;) {
        const [before, at] = chain.slice(-2);
        const choices = onward.get(at) ?? [];
        const [next] = (at === start ? [...choices, first] : choices).toSorted(
          (one, other) => cut.turnAt(before, at, other) - cut.turnAt(before, at, one),
        );
        if (next === undefined || (at === start && next === first)) break;
        chain.push(...choices.splice(choices.indexOf(next), 1));
      }
      loops.push(Float64Array.from(chain.slice(1).flatMap((edge) => cut.pointOf(edge))));
    }
  }
  return loops.filter((loop) => ringArea(loop) !== 0);
}

/** Every stage of one cut. Segments keep their solid on the left, so a loop's sense tells solid from void. */
export function cutElements(elements: Elements, height: number) {
  const cut = new Cut(elements.positions, height);
  const chosen = elementsAt(elements, height);
  const segments = chosen.flatMap((element) =>
    facesOf(cornersOfElement(elements, element)).flatMap((face) => cut.segmentsOf(face)),
  );
  const onward = cancelShared(segments);
  const outer = [...onward].flatMap(([from, ends]) => ends.map((to): Segment => [from, to]));
  const linesOf = (some: readonly Segment[]) =>
    Float64Array.from(some.flat().flatMap((edge) => [...cut.pointOf(edge), height]));
  const loops = chainLoops(onward, cut);
  return {
    chosen,
    segments: () => linesOf(segments),
    outline: () => linesOf(outer),
    loops,
    region: uniteRings(loops),
  };
}
