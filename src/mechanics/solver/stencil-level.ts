// A coarse grid. Its matrix is the Galerkin product of the finer one's, so it knows of every rib and hole.

import { range } from '../../base/arrays';
import { byAxis, type Triple } from '../../geometry/box';
import type { Layout } from './layout';
import { Level } from './level';
import { RecordList } from './program';
import { CHUNK, CHUNK_BYTES } from './workspace';

const ENTRIES_PER_BLOCK = 3000;

/** The coarse nodes around a fine one, and the share that it has of each. Both are counted from the same node. */
export function parentsOf(fine: Triple, halves: Triple): { indices: Triple; share: number }[] {
  const odd = byAxis((axis) => fine[axis] & halves[axis]);
  const corners = range(8).filter((corner) =>
    odd.every((isOdd, axis) => isOdd || !(corner & (1 << axis))),
  );
  return corners.map((corner) => ({
    indices: byAxis((axis) => (fine[axis] >> halves[axis]) + ((corner >> axis) & 1)),
    share: 1 / corners.length,
  }));
}

/** As `coarsenRow` in ../assembly/stencils.ts reads it. */
function coarseningTable(layout: Layout): number {
  const { halves, neighbors } = layout;
  const table = new RecordList();
  for (const child of neighbors.filter((steps) =>
    steps.every((step, axis) => Math.abs(step) <= halves[axis]),
  )) {
    const ownShare = parentsOf(child, halves)[0].share;
    const terms = neighbors.flatMap((steps, neighbor) =>
      parentsOf(
        byAxis((axis) => child[axis] + steps[axis]),
        halves,
      ).map((parent) => ({ ...parent, neighbor })),
    );
    table.addWords(...child, 16 * terms.length);
    for (const { neighbor, indices, share } of terms)
      table.addNumber(neighbor, layout.neighborNumber(indices), ownShare * share);
  }
  return table.storeIn(layout.workspace);
}

export class StencilLevel extends Level {
  readonly matrix: Float64Array;
  /** How many a node has. */
  readonly entries: number;
  private table?: number;

  constructor(layout: Layout) {
    super(layout);
    this.entries = layout.neighbors.length * layout.fields * layout.fields;
    this.matrix = layout.workspace.allocate(layout.length * this.entries);
  }

  get chunkBytes(): number {
    return CHUNK_BYTES * this.entries;
  }

  placeInMatrix(node: number, neighbor: number, row: number, column: number): number {
    const { fields } = this.layout;
    const lane = node % CHUNK;
    return (
      (node - lane) * this.entries + CHUNK * ((neighbor * fields + row) * fields + column) + lane
    );
  }

  multiply(vector: Float64Array, ofSizes = false): void {
    const { workspace, address, chunks } = this.layout;
    workspace.run('multiplyStencil', chunks, Math.ceil(ENTRIES_PER_BLOCK / this.entries), [
      address,
      this.matrix.byteOffset,
      vector.byteOffset,
      this.product.byteOffset,
      Number(ofSizes),
    ]);
  }

  coarsenFrom(fine: StencilLevel): void {
    const { layout } = this;
    this.table ??= coarseningTable(layout);
    layout.runOnRows(
      'coarsen',
      [
        fine.layout.address,
        layout.address,
        fine.matrix.byteOffset,
        this.matrix.byteOffset,
        this.table,
      ],
      16,
    );
  }

  /** Gershgorin's bound, taken after scaling the diagonal to 1, so that a node with a sliver of material is still smoothed. */
  rescale(): void {
    const { scales, product, matrix } = this;
    const { fields, pitch, length, neighbors } = this.layout;
    for (let field = 0; field < fields; field++) {
      for (let node = 0; node < length; node++) {
        const diagonal = matrix[this.placeInMatrix(node, neighbors.length >> 1, field, field)];
        scales[field * pitch + node] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 0;
      }
    }
    this.multiply(scales, true);
    for (let place = 0; place < scales.length; place++)
      if (scales[place] > 0) scales[place] /= product[place];
  }
}
