import type { Element } from './element';
import type { Layout } from './layout';
import type { Program } from './program';

/** The matrix of the finest grid, which is never formed: it is multiplied cell by cell. */
export class ElementOperator {
  /** A field for each of the element's numbers. A cell is at its first node. */
  readonly material: Float64Array;
  private readonly forces: Program;
  private pairs?: { program: Program; results: Float64Array };

  constructor(
    private readonly layout: Layout,
    readonly element: Element,
  ) {
    this.material = layout.createVector(element.numbers);
    this.forces = element.forceProgram(layout.workspace);
  }

  /** Floating-point operations for one cell in `multiply`. */
  get operations(): number {
    const { size, corners } = this.element;
    return this.forces.operations + size * (2 * (corners === 4 ? 2 : 3) + 1);
  }

  /** Adds to `product`. */
  multiply(vector: Float64Array, product: Float64Array): void {
    const { workspace, address, elementBlocks } = this.layout;
    const operands = [
      address,
      this.forces.finish(),
      vector.byteOffset,
      product.byteOffset,
      this.material.byteOffset,
      this.element.numbers,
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
      results: layout.createVector(element.numbers),
    });
    layout.workspace.run('pairElements', layout.elementBlocks, 1, [
      layout.address,
      program.finish(),
      first.byteOffset,
      second.byteOffset,
      results.byteOffset,
      element.numbers,
    ]);
    return results;
  }
}
