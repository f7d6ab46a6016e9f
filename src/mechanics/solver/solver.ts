// Conjugate gradients with a multigrid preconditioner, for any physics on a grid.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { square } from '../../base/math';
import { meanOfParts } from '../../base/numbers';
import { formatCount } from '../../base/wording';
import { byAxis } from '../../geometry/box';
import { nodeCounts, placesBy, type Grid } from '../../geometry/grid/grid';
import { unknownCount } from './direct';
import { Element, type Makeup } from './element';
import { ElementLevel } from './element-level';
import { ElementOperator } from './element-operator';
import { axisOrder, Layout } from './layout';
import { Multigrid } from './multigrid';
import type { Workspace } from './workspace';

export interface System extends Makeup {
  readonly grid: Grid;
  /** The unknowns that keep their values. Field `f` of node `n` is number `n × fields + f`. */
  readonly held: Uint32Array;
}

export interface Accuracy {
  /** Of the error against the solution, both measured by the root of their energy. */
  readonly tolerance: number;
  readonly steps: number;
}

/** Values at the nodes, in the solver's own order. */
export interface NodalVector {
  readonly data: Float64Array;
}

export const EXACT: Accuracy = { tolerance: 1e-8, steps: 5000 };

const LEAST_SHARED_UNKNOWNS = 12_000;

export class Solver {
  /** How many steps all solves have taken. */
  steps = 0;
  private readonly level: ElementLevel;
  private readonly multigrid: Multigrid;
  private readonly direction: Float64Array;
  /** By cell and by node, its place in the first field of a vector. */
  private readonly cells: Int32Array;
  private readonly nodes: Int32Array;
  private readonly held: Int32Array;
  /** With a material for each Gauss point, the multigrid has only the means of the cells, and this is another. */
  private readonly operator: ElementOperator;

  constructor(workspace: Workspace, { grid, held, ...makeup }: System) {
    const order = axisOrder(grid);
    const turned = {
      ...grid,
      counts: byAxis((axis) => grid.counts[order[axis]]),
      cell: byAxis((axis) => grid.cell[order[axis]]),
    };
    const layout = new Layout(workspace, turned, makeup.physics.fields);
    if (unknownCount(layout) > LEAST_SHARED_UNKNOWNS) workspace.callForHelp();
    const element = new Element(turned, order, { ...makeup, isPerPoint: false });
    const strides = byAxis((axis) => layout.strides[order.indexOf(axis)]);

    this.level = new ElementLevel(layout, element);
    this.operator = makeup.isPerPoint
      ? new ElementOperator(layout, new Element(turned, order, makeup))
      : this.level.operator;
    this.cells = placesBy(grid.counts, strides);
    this.nodes = placesBy(nodeCounts(grid), strides);
    this.held = Int32Array.from(held, (unknown) => this.placeOf(unknown));
    this.multigrid = new Multigrid(this.level, element, this.held);
    this.direction = layout.createVector();
  }

  /** Floating-point operations for one cell in a product. */
  get operations(): number {
    return this.operator.operations;
  }

  /** Each channel has a number for every cell, or for every cell at each point in turn. A cell whose first is 0 is not there. */
  setMaterial(channels: readonly Float64Array[]): void {
    const { cells, level, operator } = this;
    const { sites } = operator.element;
    const { pitch } = level.layout;
    channels.forEach((values, channel) => {
      this.place(meanOfParts(values, sites), level.operator.material.subarray(channel * pitch));
      for (const site of sites > 1 ? range(sites) : [])
        this.place(
          values.subarray(site * cells.length),
          operator.material.subarray((site * channels.length + channel) * pitch),
        );
    });
    this.multigrid.update();
  }

  createVector(): NodalVector {
    return { data: this.level.layout.createVector() };
  }

  /** Sets some unknowns, or else all. */
  write({ data }: NodalVector, values: ArrayLike<number>, unknowns?: ArrayLike<number>): void {
    for (let index = 0; index < values.length; index++)
      data[this.placeOf(unknowns ? unknowns[index] : index)] = values[index];
  }

  read({ data }: NodalVector): Float64Array {
    const values = new Float64Array(unknownCount(this.level.layout));
    for (let unknown = 0; unknown < values.length; unknown++)
      values[unknown] = data[this.placeOf(unknown)];
    return values;
  }

  dot(first: NodalVector, second: NodalVector): number {
    return this.level.layout.dot(first.data, second.data);
  }

  /** The loads that hold `source` as it is, reactions included. */
  multiply(source: NodalVector, target: NodalVector): void {
    const { product } = this.level;
    this.operator.multiply(source.data, product);
    target.data.set(product);
    product.fill(0);
  }

  /** Laid out as the material: the derivative by it of the product of two vectors through the operator. */
  pair(first: NodalVector, second: NodalVector): Float64Array[] {
    const { cells, level, operator } = this;
    const { channels, sites } = operator.element;
    const results = operator.pair(first.data, second.data);
    return range(channels.length).map((channel) => {
      const values = new Float64Array(sites * cells.length);
      for (let site = 0, at = 0; site < sites; site++) {
        const start = (site * channels.length + channel) * level.layout.pitch;
        for (let cell = 0; cell < cells.length; cell++) values[at++] = results[start + cells[cell]];
      }
      return values;
    });
  }

  /** Starts from what `solution` holds, and leaves its held unknowns as they are. */
  async solve(
    load: NodalVector,
    { data: solution }: NodalVector,
    { tolerance, steps }: Accuracy,
  ): Promise<void> {
    const { level, direction } = this;
    const { layout, product, load: residual, solution: suggestion } = level;
    let energy = this.begin(load.data, solution);

    for (let step = 0, before = Infinity; step <= steps; step++, this.steps++) {
      this.multigrid.cycle();
      const remaining = layout.dot(residual, suggestion);
      if (remaining >= 0 && remaining <= square(tolerance) * energy) return;
      layout.runOnVectors('blend', [direction, suggestion], remaining / before, 1);
      this.operator.multiply(direction, product);
      const length = remaining / layout.dot(direction, product);
      if (!(length > 0 && length < Infinity))
        throw new InputError(
          'The solver broke down: part of the model can move freely, or the numbers are out of range. Check the supports and the units.',
        );
      layout.runOnVectors('advance', [solution, direction, residual, product], length);
      energy += length * remaining;
      before = remaining;
      await layout.workspace.host.breathe();
    }
    throw new InputError(
      `The solver did not converge in ${formatCount(steps, 'step')}. Look for parts that hang by a thread, use smaller cells for thin ones, or raise Solver Steps.`,
    );
  }

  /** Scales the old solution to fit the load, finds its residual, and gives its energy. */
  private begin(load: Float64Array, solution: Float64Array): number {
    const { level } = this;
    const { layout, product } = level;
    this.operator.multiply(solution, product);
    let energy = layout.dot(solution, product);
    if (energy > 0 && this.held.every((place) => solution[place] === 0)) {
      const scale = layout.dot(load, solution) / energy;
      for (const vector of [solution, product])
        layout.runOnVectors('blend', [vector, vector], scale, 0);
      energy *= square(scale);
    }
    layout.runOnVectors('findResidual', [level.load, load, level.scales, product]);
    return energy;
  }

  private place(values: Float64Array, field: Float64Array): void {
    const { cells } = this;
    for (let cell = 0; cell < cells.length; cell++) field[cells[cell]] = values[cell];
  }

  private placeOf(unknown: number): number {
    const { fields, pitch } = this.level.layout;
    const field = unknown % fields;
    return field * pitch + this.nodes[(unknown - field) / fields];
  }
}
