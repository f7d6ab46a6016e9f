/** Union-find over the numbers below `count`. A set is named by its smallest member. */
export class DisjointSets {
  private readonly parents: Uint32Array;

  constructor(count: number) {
    this.parents = new Uint32Array(count);
    for (let member = 0; member < count; member++) this.parents[member] = member;
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  /** Returns whether the two were apart. */
  join(first: number, second: number): boolean {
    const firstRoot = this.find(first);
    const secondRoot = this.find(second);
    if (firstRoot === secondRoot) return false;
    this.parents[Math.max(firstRoot, secondRoot)] = Math.min(firstRoot, secondRoot);
    return true;
  }
}
