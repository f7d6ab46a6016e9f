// The finest grid of a multigrid.

import { range } from '../../base/arrays';
import { byAxis, type Triple } from '../../geometry/box';
import { indicesOf } from '../../geometry/grid/grid';
import type { Element } from './element';
import { ElementOperator } from './element-operator';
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
      const neighbor = layout.neighborNumber(byAxis((axis) => other[axis] - own[axis]));
      const cell = -layout.placeOf(own);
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
  readonly operator: ElementOperator;
  private readonly rowSizes: Program;

  constructor(layout: Layout, element: Element) {
    super(layout);
    this.operator = new ElementOperator(layout, element);
    this.rowSizes = new Program(layout.workspace);
    const { fields, pitch } = layout;
    assemblyTerms(layout, element.matricesWithin([0, 0, 0], [0, 0, 0])).forEach((terms, entry) =>
      this.rowSizes.addSize((Math.floor(entry / fields) % fields) * pitch, terms),
    );
  }

  multiply(vector: Float64Array): void {
    this.operator.multiply(vector, this.product);
  }

  /** Follows a new material. Gives the size of the row of each unknown that is `held`. */
  rescale(held: Int32Array): Float64Array {
    const { scales } = this;
    this.rowSizes.run(
      this.layout.chunks,
      this.operator.material.byteOffset,
      scales.fill(0).byteOffset,
    );
    const sizes = Float64Array.from(held, (place) => scales[place]);
    for (let place = 0; place < scales.length; place++)
      if (scales[place] > 0) scales[place] = 1 / scales[place];
    for (let index = 0; index < held.length; index++) scales[held[index]] = 0;
    return sizes;
  }
}
