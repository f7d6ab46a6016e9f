// The bilinear or trilinear element on a rectangular cell, integrated exactly. A field in it is a sum of
// modes, the products of its coordinates from -1 to 1, and so is each strain. Modes are orthogonal, so the
// energy is a sum over them.

import { range, sum } from '../../base/arrays';
import type { Triple } from '../../geometry/box';
import { cellVolume, type Grid } from '../../geometry/grid/grid';
import { channelsOf, type Entry, type Physics } from '../physics';
import { Program, withoutNoise, type Term } from './program';
import { CHUNK, type Workspace } from './workspace';

/** One strain, in one mode or at one Gauss point, from the modes of the fields or from their values at the corners: field by field. */
interface StrainRow {
  readonly group: number;
  readonly strain: number;
  readonly factors: Float64Array;
}

/** How the numbers of a cell make its material. */
export interface Makeup {
  readonly physics: Physics;
  /** With this, a cell has one number that scales it. Without, it has one for each of `entries`. */
  readonly material?: Float64Array;
  /** Those that may be other than 0, from the first of the diagonal on. If absent, all. */
  readonly entries?: readonly Entry[];
  /** Each Gauss point has its own numbers, which follow each other point by point. */
  readonly isPerPoint?: boolean;
}

const bitCount = (bits: number) => (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);
const slot = (number: number) => CHUNK * number;

function termsOf(factors: ArrayLike<number>, firstSlot: number): Term[] {
  return range(factors.length).flatMap((index): Term[] =>
    factors[index] === 0 ? [] : [[slot(firstSlot + index), factors[index]]],
  );
}

function modeRows(grid: Grid, order: Triple, { fields, strains }: Physics): StrainRow[] {
  const corners = 1 << grid.dimensions;
  return range(corners).flatMap((mode) =>
    strains.map((derivatives, strain) => {
      const weight = Math.sqrt(cellVolume(grid) / [1, 3, 9, 27][bitCount(mode)]) / corners;
      const factors = new Float64Array(fields * corners);
      for (const { field, axis } of derivatives) {
        const along = axis === undefined ? undefined : order.indexOf(axis);
        if (along === undefined) factors[field * corners + mode] += weight;
        else if (!(mode & (1 << along)))
          factors[field * corners + (mode | (1 << along))] += (2 * weight) / grid.cell[along];
      }
      return { group: mode, strain, factors };
    }),
  );
}

/** At a Gauss point each mode has the same size, so the strain there is their sum with signs. */
function pointRows(byMode: readonly StrainRow[], corners: number, order: Triple): StrainRow[] {
  const signAt = (point: number, mode: number) =>
    order.reduce(
      (sign, axis, along) => (mode & (1 << along) && !(point & (1 << axis)) ? -sign : sign),
      1,
    );
  return byMode.map(({ group: point, strain, factors }) => ({
    group: point,
    strain,
    factors: factors.map(
      (_, index) =>
        sum(byMode, (row) =>
          row.strain === strain ? signAt(point, row.group) * row.factors[index] : 0,
        ) / Math.sqrt(corners),
    ),
  }));
}

export class Element {
  readonly corners: number;
  /** Of its matrices. */
  readonly size: number;
  /** What each number of a cell, or of one of its points, multiplies: one whole material, or an entry of one. */
  readonly channels: readonly Float64Array[];
  /** How many sets of those numbers a cell has. */
  readonly sites: number;
  private readonly rows: readonly StrainRow[];

  /** The grid's axes are those of the memory, and `order` says which axis of the physics each is. */
  constructor(
    grid: Grid,
    order: Triple,
    private readonly makeup: Makeup,
  ) {
    const { physics, material, entries = channelsOf(physics), isPerPoint } = makeup;
    const count = physics.strains.length;
    this.corners = 1 << grid.dimensions;
    this.size = physics.fields * this.corners;
    this.sites = isPerPoint ? this.corners : 1;
    this.channels = material
      ? [material]
      : entries.map(([row, column]) => {
          const unit = new Float64Array(count * count);
          unit[row * count + column] = unit[column * count + row] = 1;
          return unit;
        });
    const byMode = modeRows(grid, order, physics);
    this.rows = (isPerPoint ? pointRows(byMode, this.corners, order) : byMode).filter(
      ({ factors }) => factors.some(Boolean),
    );
  }

  /** How many numbers a cell has in all. */
  get numbers(): number {
    return this.sites * this.channels.length;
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

  /** From the modes of a vector and the cell's numbers, to the modes of the forces. */
  forceProgram(workspace: Workspace): Program {
    const { size, rows } = this;
    const { material } = this.makeup;
    const program = new Program(workspace);
    if (material && this.sites === 1) {
      this.modalRows(material).forEach((terms, force) =>
        program.addSum(slot(size + force), terms, terms.length > 0 ? slot(2 * size) : undefined),
      );
      return program;
    }

    const strains = 2 * size + this.numbers;
    const stresses = strains + rows.length;
    const couplings = this.channels.flatMap((channel, number) =>
      this.couplings(channel).map((coupling) => ({ ...coupling, number })),
    );
    rows.forEach(({ factors }, row) => program.addSum(slot(strains + row), termsOf(factors, 0)));
    rows.forEach(({ group }, row) => {
      const own = couplings.filter(({ first }) => first === row);
      const numberAt = (number: number) =>
        slot(2 * size + this.siteOf(group) * this.channels.length + number);
      if (material)
        program.addSum(
          slot(stresses + row),
          own.map(({ second, entry }) => [slot(strains + second), entry]),
          numberAt(0),
        );
      else
        program.addProducts(
          slot(stresses + row),
          own.map(({ second, number }) => [numberAt(number), slot(strains + second)]),
        );
    });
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

  /** From the modes of two vectors, to their product through what each of the cell's numbers multiplies. */
  pairProgram(workspace: Workspace): Program {
    const { size, rows, channels } = this;
    const { material } = this.makeup;
    const program = new Program(workspace);
    const [firsts, seconds, stresses] = range(3).map(
      (part) => 2 * size + this.numbers + part * rows.length,
    );
    if (material && this.sites === 1) {
      this.modalRows(material).forEach((terms, force) =>
        program.addSum(slot(firsts + force), terms),
      );
      program.addProducts(
        slot(2 * size),
        range(size).map((force) => [slot(firsts + force), slot(size + force)]),
      );
      return program;
    }

    rows.forEach(({ factors }, row) => {
      program.addSum(slot(firsts + row), termsOf(factors, 0));
      program.addSum(slot(seconds + row), termsOf(factors, size));
    });
    channels.forEach((channel, number) => {
      const couplings = this.couplings(channel);
      for (const row of material ? range(rows.length) : [])
        program.addSum(
          slot(stresses + row),
          couplings.flatMap(({ first, second, entry }): Term[] =>
            first === row ? [[slot(seconds + second), entry]] : [],
          ),
        );
      const factors = material
        ? range(rows.length).map((row) => [row, stresses + row])
        : couplings.map(({ first, second }) => [first, seconds + second]);
      for (const site of range(this.sites))
        program.addProducts(
          slot(2 * size + site * channels.length + number),
          factors
            .filter(([row]) => this.siteOf(rows[row].group) === site)
            .map(([row, other]) => [slot(firsts + row), slot(other)]),
        );
    });
    return program;
  }

  private siteOf(group: number): number {
    return this.sites === 1 ? 0 : group;
  }

  /** The pairs of rows that a material joins, and how strongly. */
  private couplings(material: Float64Array) {
    const count = this.makeup.physics.strains.length;
    const found: { first: number; second: number; entry: number }[] = [];
    this.rows.forEach((one, first) =>
      this.rows.forEach((other, second) => {
        const entry = material[one.strain * count + other.strain];
        if (one.group === other.group && entry !== 0) found.push({ first, second, entry });
      }),
    );
    return found;
  }

  private matrixOf(rows: readonly StrainRow[], material: Float64Array): Float64Array {
    const { size } = this;
    const matrix = new Float64Array(size * size);
    for (const { first, second, entry } of this.couplings(material)) {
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
