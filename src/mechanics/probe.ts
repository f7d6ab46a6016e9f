// Between the nodes of a grid and sites within its cells.

import { range, sum } from '../base/arrays';
import { byAxis, type Triple } from '../geometry/box';
import { cornersOf, nodeCount, type Grid } from '../geometry/grid/grid';
import type { Physics } from './physics';

/** Places in a cell, as shares of its sides from its center. An array over them has all cells for each in turn. */
export type Sites = readonly Triple[];

export const CENTER: Sites = [[0, 0, 0]];

export function gaussPoints(dimensions: 2 | 3): Sites {
  return range(1 << dimensions).map((point) =>
    byAxis((axis) => (axis < dimensions ? (point & (1 << axis) ? 0.5 : -0.5) / Math.sqrt(3) : 0)),
  );
}

interface Reading {
  /** From a cell's first unknown to those that count, and how much. */
  readonly offsets: Int32Array;
  readonly factors: Float64Array;
}

/** Reads the strains of a physics, which may be plain values or gradients. They come one after another. */
export class Probe {
  private readonly firsts: Int32Array;
  private readonly readings: readonly Reading[];
  private readonly unknowns: number;

  constructor(grid: Grid, { fields, strains }: Physics, sites = CENTER) {
    const { firstNodes, steps } = cornersOf(grid);
    const shape = (site: Triple, corner: number, along?: number) =>
      range(grid.dimensions).reduce((product, axis) => {
        const side = corner & (1 << axis) ? 1 : -1;
        return product * (axis === along ? side / grid.cell[axis] : 0.5 + side * site[axis]);
      }, 1);
    this.firsts = firstNodes.map((node) => node * fields);
    this.unknowns = fields * nodeCount(grid);
    this.readings = strains.flatMap((derivatives) =>
      sites.map((site) => {
        const terms = range(fields * steps.length)
          .map((unknown) => [Math.floor(unknown / fields), unknown % fields])
          .map(([corner, field]) => [
            steps[corner] * fields + field,
            sum(derivatives, (derivative) =>
              derivative.field === field ? shape(site, corner, derivative.axis) : 0,
            ),
          ])
          .filter(([, factor]) => factor !== 0);
        return {
          offsets: Int32Array.from(terms, ([offset]) => offset),
          factors: Float64Array.from(terms, ([, factor]) => factor),
        };
      }),
    );
  }

  read(nodal: Float64Array): Float64Array {
    const { firsts, readings } = this;
    const values = new Float64Array(readings.length * firsts.length);
    readings.forEach(({ offsets, factors }, number) => {
      for (let cell = 0, at = number * firsts.length; cell < firsts.length; cell++) {
        let total = 0;
        for (let term = 0; term < offsets.length; term++)
          total += factors[term] * nodal[firsts[cell] + offsets[term]];
        values[at++] = total;
      }
    });
    return values;
  }

  /** The transpose of `read`. */
  spread(values: Float64Array): Float64Array {
    const { firsts, readings } = this;
    const nodal = new Float64Array(this.unknowns);
    readings.forEach(({ offsets, factors }, number) => {
      for (let cell = 0, at = number * firsts.length; cell < firsts.length; cell++, at++)
        for (let term = 0; term < offsets.length; term++)
          nodal[firsts[cell] + offsets[term]] += factors[term] * values[at];
    });
    return nodal;
  }
}
