// The first coarse matrix comes straight from the cells, since the finest grid has none.

import { range } from '../../base/arrays';
import { byAxis } from '../../geometry/box';
import { cellCount, indicesOf } from '../../geometry/grid/grid';
import type { Element } from './element';
import { assemblyTerms, type ElementLevel } from './element-level';
import { Program } from './program';
import { parentsOf, type StencilLevel } from './stencil-level';
import { CHUNK } from './workspace';

/** Where a stiff spring on one fine unknown goes in the coarse matrix, and what share of it. */
interface Springs {
  readonly owners: number[];
  readonly places: number[];
  readonly shares: number[];
}

/** A held unknown need not lie on a coarse node, so the coarse grids take it for one on a stiff spring. */
function springsFor(fine: ElementLevel, coarse: StencilLevel, held: Int32Array): Springs {
  const { pitch, nodes } = fine.layout;
  const { layout } = coarse;
  const springs: Springs = { owners: [], places: [], shares: [] };
  held.forEach((place, owner) => {
    const field = Math.floor(place / pitch);
    const parents = parentsOf(indicesOf(nodes, place % pitch), layout.halves);
    for (const own of parents) {
      for (const other of parents) {
        const neighbor = layout.neighborNumber(
          byAxis((axis) => other.indices[axis] - own.indices[axis]),
        );
        springs.owners.push(owner);
        springs.places.push(
          coarse.placeInMatrix(layout.placeOf(own.indices), neighbor, field, field),
        );
        springs.shares.push(own.share * other.share);
      }
    }
  });
  return springs;
}

export class FirstCoarsening {
  /** A field on the coarse grid for each child of a cell and each of its channels. */
  private readonly children: Float64Array;
  /** By place in a channel of the fine material, its place in the first channel of `children`; -1 if it is no cell. */
  private readonly places: Int32Array;
  private readonly channels: number;
  private readonly assembly: Program;
  private readonly springs: Springs;

  constructor(
    private readonly fine: ElementLevel,
    private readonly coarse: StencilLevel,
    element: Element,
    held: Int32Array,
  ) {
    const { layout } = coarse;
    const { halves, pitch } = layout;
    const brood = byAxis((axis) => 1 + halves[axis]);
    const matrices = range(cellCount({ counts: brood })).flatMap((child) =>
      element.matricesWithin(halves, indicesOf(brood, child)),
    );
    this.channels = element.channels.length;
    this.children = layout.createVector(matrices.length);
    this.assembly = new Program(layout.workspace);
    assemblyTerms(layout, matrices).forEach((terms, entry) =>
      this.assembly.addSum(CHUNK * entry, terms),
    );
    this.springs = springsFor(fine, coarse, held);

    const {
      grid: { counts },
      length,
      strides,
    } = fine.layout;
    this.places = new Int32Array(length).fill(-1);
    for (let line = 0; line < counts[1] * counts[2]; line++) {
      const [row, plane] = [line % counts[1], Math.floor(line / counts[1])];
      const firstChild = brood[0] * ((row & halves[1]) + brood[1] * (plane & halves[2]));
      const parent = layout.placeOf([0, row >> halves[1], plane >> halves[2]]);
      for (let column = 0; column < counts[0]; column++)
        this.places[column + row * strides[1] + plane * strides[2]] =
          (firstChild + (column & halves[0])) * this.channels * pitch +
          parent +
          (column >> halves[0]);
    }
  }

  /** `stiffnesses` are those of the springs. */
  assemble(stiffnesses: Float64Array): void {
    const { children, places, fine, coarse } = this;
    const { material } = fine.operator;
    for (let channel = 0; channel < this.channels; channel++) {
      const [from, to] = [channel * fine.layout.pitch, channel * coarse.layout.pitch];
      for (let cell = 0; cell < places.length; cell++)
        if (places[cell] >= 0) children[to + places[cell]] = material[from + cell];
    }
    this.assembly.run(
      coarse.layout.chunks,
      children.byteOffset,
      coarse.matrix.byteOffset,
      coarse.chunkBytes,
    );
    const { owners, shares, places: entries } = this.springs;
    for (let index = 0; index < owners.length; index++)
      coarse.matrix[entries[index]] += shares[index] * stiffnesses[owners[index]];
  }
}
