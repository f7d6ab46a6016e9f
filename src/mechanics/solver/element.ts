// The bilinear or trilinear element on a rectangular cell, integrated exactly. A field in it is a sum of
// modes, the products of its coordinates from -1 to 1, and so is each strain. Modes are orthogonal, so the
// energy is a sum over them.

import { range } from '../../base/arrays';
import type { Triple } from '../../geometry/box';
import { cellVolume, type Grid } from '../../geometry/grid';
import { channelsOf, diagonalMatrix, type Physics } from '../physics';
import { Program, withoutNoise, type Term } from './program';
import { CHUNK, type Workspace } from './workspace';

/** One mode of one strain, from the modes of the fields or from their values at the corners: field by field. */
interface StrainRow {
  readonly mode: number;
  readonly strain: number;
  readonly factors: Float64Array;
}

const bitCount = (bits: number) => (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);
const slot = (number: number) => CHUNK * number;

function termsOf(factors: ArrayLike<number>, firstSlot: number): Term[] {
  return range(factors.length).flatMap((index): Term[] =>
    factors[index] === 0 ? [] : [[slot(firstSlot + index), factors[index]]],
  );
}

export class Element {
  readonly corners: number;
  /** Of its matrices. */
  readonly size: number;
  /** What each of a cell's numbers multiplies: one whole material, or each entry of one. */
  readonly channels: readonly Float64Array[];
  private readonly rows: readonly StrainRow[];

  /** The grid's axes are those of the memory, and `order` says which axis of the physics each is. */
  constructor(
    grid: Grid,
    order: Triple,
    private readonly physics: Physics,
    private readonly material?: Float64Array,
  ) {
    const count = physics.strains.length;
    this.corners = 1 << grid.dimensions;
    this.size = physics.fields * this.corners;
    this.channels = material
      ? [material]
      : channelsOf(physics).map(([row, column]) => {
          const unit = diagonalMatrix(range(count).map(() => 0));
          unit[row * count + column] = unit[column * count + row] = 1;
          return unit;
        });

    const rows = range(this.corners).flatMap((mode) =>
      physics.strains.map((derivatives, strain) => {
        const weight = Math.sqrt(cellVolume(grid) / [1, 3, 9, 27][bitCount(mode)]) / this.corners;
        const factors = new Float64Array(this.size);
        for (const { field, axis } of derivatives) {
          const along = axis === undefined ? undefined : order.indexOf(axis);
          if (along === undefined) factors[field * this.corners + mode] += weight;
          else if (!(mode & (1 << along)))
            factors[field * this.corners + (mode | (1 << along))] +=
              (2 * weight) / grid.cell[along];
        }
        return { mode, strain, factors };
      }),
    );
    this.rows = rows.filter(({ factors }) => factors.some(Boolean));
  }

  /** Each channel's matrix between the corners of a cell that this one is `child` of, halved along some axes. */
  matricesWithin(halves: Triple, child: Triple): Float64Array[] {
    const { corners } = this;
    // Along each axis, a corner's shape function has a sum and a difference between the ends of the child.
    const modeOfShape = (mode: number, corner: number) =>
      range(corners === 4 ? 2 : 3).reduce((product, axis) => {
        const [near, far] = [0, 1]
          .map((end) => (child[axis] + end) / (1 + halves[axis]))
          .map((share) => (corner & (1 << axis) ? share : 1 - share));
        return product * (mode & (1 << axis) ? far - near : far + near);
      }, 1);
    const shapes = range(corners).map((mode) =>
      range(corners).map((corner) => modeOfShape(mode, corner)),
    );

    const rows = this.rows.map((row) => {
      const factors = new Float64Array(this.size);
      row.factors.forEach((factor, index) => {
        const mode = index % corners;
        if (factor !== 0)
          for (let corner = 0; corner < corners; corner++)
            factors[index - mode + corner] += factor * shapes[mode][corner];
      });
      return { ...row, factors };
    });
    return this.channels.map((channel) => this.matrixOf(rows, channel));
  }

  /** From the modes of a vector and the material's channels, to the modes of the forces. */
  forceProgram(workspace: Workspace): Program {
    const { size, rows } = this;
    const program = new Program(workspace);
    if (this.material) {
      this.modalRows(this.material).forEach((terms, force) =>
        program.addSum(slot(size + force), terms, terms.length > 0 ? slot(2 * size) : undefined),
      );
      return program;
    }

    const strains = 2 * size + this.channels.length;
    const stresses = strains + rows.length;
    const entries = channelsOf(this.physics);
    const channelOf = (first: number, second: number) =>
      entries.findIndex(
        ([row, column]) => row === Math.min(first, second) && column === Math.max(first, second),
      );
    rows.forEach(({ factors }, row) => program.addSum(slot(strains + row), termsOf(factors, 0)));
    rows.forEach(({ mode, strain }, row) =>
      program.addProducts(
        slot(stresses + row),
        rows.flatMap((other, index) =>
          other.mode === mode
            ? [[slot(2 * size + channelOf(strain, other.strain)), slot(strains + index)] as const]
            : [],
        ),
      ),
    );
    for (const force of range(size))
      program.addSum(
        slot(size + force),
        termsOf(
          rows.map(({ factors }) => factors[force]),
          stresses,
        ),
      );
    return program;
  }

  /** From the modes of two vectors, to their product through each channel. */
  pairProgram(workspace: Workspace): Program {
    const { size, rows } = this;
    const program = new Program(workspace);
    const spare = 2 * size + this.channels.length;
    if (this.material) {
      this.modalRows(this.material).forEach((terms, force) =>
        program.addSum(slot(spare + force), terms),
      );
      program.addProducts(
        slot(2 * size),
        range(size).map((force) => [slot(spare + force), slot(size + force)]),
      );
      return program;
    }

    for (const vector of [0, 1])
      rows.forEach(({ factors }, row) =>
        program.addSum(slot(spare + vector * rows.length + row), termsOf(factors, vector * size)),
      );
    this.channels.forEach((channel, number) =>
      program.addProducts(
        slot(2 * size + number),
        this.couplings(channel).map(([first, second]) => [
          slot(spare + first),
          slot(spare + rows.length + second),
        ]),
      ),
    );
    return program;
  }

  /** The pairs of rows that a material joins, and how strongly. */
  private couplings(material: Float64Array): [first: number, second: number, entry: number][] {
    const count = this.physics.strains.length;
    const found: [number, number, number][] = [];
    this.rows.forEach((one, first) =>
      this.rows.forEach((other, second) => {
        const entry = material[one.strain * count + other.strain];
        if (one.mode === other.mode && entry !== 0) found.push([first, second, entry]);
      }),
    );
    return found;
  }

  private matrixOf(rows: readonly StrainRow[], material: Float64Array): Float64Array {
    const { size } = this;
    const matrix = new Float64Array(size * size);
    for (const [first, second, entry] of this.couplings(material)) {
      const [left, right] = [rows[first].factors, rows[second].factors];
      for (let row = 0; row < size; row++) {
        if (left[row] !== 0)
          for (let column = 0; column < size; column++)
            matrix[row * size + column] += entry * left[row] * right[column];
      }
    }
    return withoutNoise(matrix);
  }

  private modalRows(material: Float64Array): Term[][] {
    const matrix = this.matrixOf(this.rows, material);
    return range(this.size).map((row) =>
      termsOf(matrix.subarray(row * this.size, (row + 1) * this.size), 0),
    );
  }
}
