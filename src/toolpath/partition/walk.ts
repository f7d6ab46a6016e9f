// Long paths through a sparse graph. A random order of its nodes is hardly ever a path, so the genetic
// search has each of its orders mended here.

export interface Link {
  readonly node: number;
  readonly weight: number;
}

/** By node. Each link is listed at both of its ends. */
export type Graph = readonly (readonly Link[])[];

/** An order of all nodes, of which the first `length` are a path. */
export interface Walk {
  readonly order: Int32Array;
  readonly length: number;
  readonly weight: number;
}

export class Walker {
  private order = new Int32Array(0);
  private length = 0;
  /** By node: its place in `order`, and in the order that was given. */
  private readonly places: Int32Array;
  private readonly givenPlaces: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly random: () => number,
  ) {
    this.places = new Int32Array(graph.length);
    this.givenPlaces = new Int32Array(graph.length);
  }

  /**
   * Takes the longest stretch of an order that is a path, and walks on from its ends. At a dead end it turns
   * part of the path around, which is a 2-opt move that gives it another end, up to `turns` times.
   */
  mend(order: Int32Array, turns: number): Walk {
    const [start, end] = this.longestStretch(order);
    this.order = new Int32Array(order.length);
    this.order.set(order.subarray(start));
    this.order.set(order.subarray(0, start), order.length - start);
    this.length = end - start;
    for (let place = 0; place < order.length; place++)
      this.givenPlaces[order[place]] = this.places[this.order[place]] = place;

    this.walkOn();
    for (let turn = 0; turn < turns && this.length < order.length; turn++) {
      const links = this.graph[this.order[this.length - 1]];
      const pivot =
        turn === 0 || links.length === 0
          ? -1
          : this.places[links[Math.floor(this.random() * links.length)].node];
      this.reverseFrom(pivot + 2 < this.length ? pivot + 1 : 0);
      this.walkOn();
    }

    let weight = 0;
    for (let place = 1; place < this.length; place++)
      weight += this.weightBetween(this.order[place - 1], this.order[place]);
    return { order: this.order, length: this.length, weight };
  }

  private weightBetween(from: number, to: number): number {
    const links = this.graph[from];
    for (let link = 0; link < links.length; link++)
      if (links[link].node === to) return links[link].weight;
    return Infinity;
  }

  private longestStretch(order: Int32Array): [start: number, end: number] {
    let longest: [number, number] = [0, 0];
    for (let start = 0, end = 1; end <= order.length; end++) {
      if (end < order.length && this.weightBetween(order[end - 1], order[end]) < Infinity) continue;
      if (end - start > longest[1] - longest[0]) longest = [start, end];
      start = end;
    }
    return longest;
  }

  /** Goes to a node that was next to this one in the given order, or else to one that has few ways left. */
  private walkOn(): void {
    const { order, places, givenPlaces } = this;
    for (;;) {
      const here = order[this.length - 1];
      let best = -1;
      let least = Infinity;
      for (const { node } of this.graph[here]) {
        if (places[node] < this.length) continue;
        const rank =
          Math.abs(givenPlaces[node] - givenPlaces[here]) === 1
            ? -1
            : this.waysOn(node) + this.random();
        if (rank >= least) continue;
        least = rank;
        best = node;
      }
      if (best < 0) return;
      this.swap(places[best], this.length++);
    }
  }

  /** A dead end counts as many, so that it is entered last. */
  private waysOn(from: number): number {
    let ways = 0;
    for (const { node } of this.graph[from]) ways += Number(this.places[node] >= this.length);
    return ways || this.order.length;
  }

  private reverseFrom(start: number): void {
    for (let low = start, high = this.length - 1; low < high; low++, high--) this.swap(low, high);
  }

  private swap(first: number, second: number): void {
    const { order, places } = this;
    const node = order[first];
    places[(order[first] = order[second])] = first;
    places[(order[second] = node)] = second;
  }
}
