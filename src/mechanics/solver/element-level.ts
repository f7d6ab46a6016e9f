// The finest grid, which is multiplied cell by cell with no matrix.

import { range } from '../../base/arrays';
import { byAxis, type Triple } from '../../geometry/box';
import { indicesOf } from '../../geometry/grid';
import type { Element } from './element';
import type { Layout } from './layout';
import { Level } from './level';
import { Program, type Term } from './program';

/**
 * For each entry of a node's rows, by neighbor, row field and column field: its terms in the numbers of the
 * cells around. `matrices` go with the fields of a vector on the layout that holds those numbers.
 */
export function assemblyTerms(layout: Layout, matrices: readonly Float64Array[]): Term[][] {
  const { fields, pitch, neighbors } = layout;
  const count = 1 << layout.grid.dimensions;
  const corners = range(count).map((corner): Triple => indicesOf([2, 2, 2], corner));
  const entries = range(neighbors.length * fields * fields).map((): Term[] => []);
  corners.forEach((own, row) =>
    corners.forEach((other, column) => {
      const [neighbor, cell] = [
        layout.neighborNumber(byAxis((axis) => other[axis] - own[axis])),
        -layout.placeOf(own),
      ];
      for (let pair = 0; pair < fields * fields; pair++) {
        const at =
          (Math.floor(pair / fields) * count + row) * fields * count +
          (pair % fields) * count +
          column;
        matrices.forEach(
          (matrix, source) =>
            matrix[at] !== 0 &&
            entries[neighbor * fields * fields + pair].push([source * pitch + cell, matrix[at]]),
        );
      }
    }),
  );
  return entries;
}

export class ElementLevel extends Level {
  /** A field for each of the element's channels. A cell is at its first node. */
  readonly material: Float64Array;
  private readonly forces: Program;
  private readonly rowSizes: Program;
  private pairs?: { program: Program; results: Float64Array };

  constructor(
    layout: Layout,
    private readonly element: Element,
  ) {
    super(layout);
    this.material = layout.createVector(element.channels.length);
    this.forces = element.forceProgram(layout.workspace);
    this.rowSizes = new Program(layout.workspace);
    const { fields, pitch } = layout;
    assemblyTerms(layout, element.matricesWithin([0, 0, 0], [0, 0, 0])).forEach((terms, entry) =>
      this.rowSizes.addSize((Math.floor(entry / fields) % fields) * pitch, terms),
    );
  }

  /** Floating-point operations for one cell in `multiply`. */
  get operations(): number {
    const { size, corners } = this.element;
    return this.forces.operations + size * (2 * (corners === 4 ? 2 : 3) + 1);
  }

  multiply(vector: Float64Array): void {
    const { workspace, address, elementBlocks } = this.layout;
    const operands = [
      address,
      this.forces.finish(),
      vector.byteOffset,
      this.product.byteOffset,
      this.material.byteOffset,
      this.element.channels.length,
    ];
    for (const parity of [0, 1])
      workspace.run('multiplyElements', (elementBlocks + 1 - parity) >> 1, 1, [
        ...operands,
        parity,
      ]);
  }

  /** Laid out as `material`: the derivative by each of its numbers of the product of two vectors through the operator. */
  pair(first: Float64Array, second: Float64Array): Float64Array {
    const { layout, element } = this;
    const { program, results } = (this.pairs ??= {
      program: element.pairProgram(layout.workspace),
      results: layout.createVector(element.channels.length),
    });
    layout.workspace.run('pairElements', layout.elementBlocks, 1, [
      layout.address,
      program.finish(),
      first.byteOffset,
      second.byteOffset,
      results.byteOffset,
      element.channels.length,
    ]);
    return results;
  }

  /** Follows a new material. Gives the size of the row of each unknown that is `held`. */
  rescale(held: Int32Array): Float64Array {
    const { scales } = this;
    this.rowSizes.run(this.layout.chunks, this.material.byteOffset, scales.fill(0).byteOffset);
    const sizes = Float64Array.from(held, (place) => scales[place]);
    for (let place = 0; place < scales.length; place++)
      if (scales[place] > 0) scales[place] = 1 / scales[place];
    for (let index = 0; index < held.length; index++) scales[held[index]] = 0;
    return sizes;
  }
}
