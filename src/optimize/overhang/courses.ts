// A grid's cells in the order of printing, with void all around so that a stencil needs no test for the edges.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { direction, length2, slopeAngle } from '../../base/math';
import { byAxis } from '../../geometry/box';
import { headingOf, type Build } from '../../geometry/grid/builds';
import { placesBy, type Grid } from '../../geometry/grid/grid';

/** From a cell to one that may carry it: sideways along the two other axes, and down. */
export type Prop = readonly [across: number, along: number, depth: number];

const MOST_PROPS = 2000;
const MOST_LAYERS = 6;
const NEAR_DEGREES = 5;

/** The sizes of a cell, and the counts of them: across, along and up. A plate is one cell along. */
export function layeringOf(grid: Grid, build: Build) {
  const { axis, sign } = headingOf(build, grid);
  const axes = [...range(3).filter((other) => other !== axis), axis];
  return {
    axes,
    sign,
    counts: axes.map((some) => grid.counts[some]),
    sizes: axes.map((some) => grid.cell[some]),
  };
}

/** The steps sideways that are at most so many cells. */
export function stepsAround({ dimensions }: Grid, reach: number): [number, number][] {
  const steps = range(2 * reach + 1).map((step) => step - reach);
  return (dimensions === 2 ? [0] : steps).flatMap((along) =>
    steps.map((across): [number, number] => [across, along]),
  );
}

/** The cell below and those beside it: three in a plate, and a cross of five in a solid. */
export function nearestProps(grid: Grid): Prop[] {
  return stepsAround(grid, 1).flatMap(([across, along]) =>
    across * along === 0 ? [[across, along, 1] as const] : [],
  );
}

/** In each column, the first cell on or under the line that leans by `overhang`, if that is within some layers. */
export function propsFor(grid: Grid, build: Build, overhang: number, layers: number): Prop[] {
  const [{ sizes }, { sine, cosine }] = [layeringOf(grid, build), direction(overhang)];
  const slope = (sine / cosine) * sizes[2];
  const reach = Math.ceil((layers * slope) / Math.min(...sizes.slice(0, grid.dimensions - 1)));
  if (!((grid.dimensions === 2 ? 2 * reach : 4 * reach * reach) <= MOST_PROPS))
    throw new InputError('That overhang reaches over too many cells. Lower Overhang or Layers.');
  return stepsAround(grid, reach).flatMap(([across, along]) => {
    const run = length2(across * sizes[0], along * sizes[1]);
    const depth = run === 0 ? 1 : Math.ceil(run / slope - 1e-9);
    return depth <= layers ? [[across, along, depth] as const] : [];
  });
}

/** The steepest lean that some props allow. */
export function overhangOf(props: readonly Prop[], grid: Grid, build: Build): number {
  const { sizes } = layeringOf(grid, build);
  return Math.max(
    ...props.map(([across, along, depth]) =>
      slopeAngle(length2(across * sizes[0], along * sizes[1]), depth * sizes[2]),
    ),
  );
}

/** Those of the fewest layers that come near the angle. */
export function shallowProps(grid: Grid, build: Build, overhang: number): Prop[] {
  for (let layers = 1; ; layers++) {
    const props = propsFor(grid, build, overhang, layers);
    if (layers === MOST_LAYERS || overhangOf(props, grid, build) > overhang - NEAR_DEGREES)
      return props;
  }
}

export class Courses {
  readonly length: number;
  /** The places of all cells, from the plate up; and how many lie on the plate. */
  readonly order: Int32Array;
  readonly perLayer: number;
  /** From a place to each of its props. */
  readonly offsets: Int32Array;
  /** How many places lie under the plate. */
  readonly underground: number;
  private readonly places: Int32Array;

  constructor(grid: Grid, build: Build, props: readonly Prop[]) {
    const { axes, sign, counts } = layeringOf(grid, build);
    const margins = range(3).map((part) => Math.max(...props.map((prop) => Math.abs(prop[part]))));
    const row = counts[0] + 2 * margins[0];
    const strides = [1, row, row * (counts[1] + 2 * margins[1])];
    this.underground = margins[2] * strides[2];
    // The same room is left on top, for those that look up.
    this.length = (counts[2] + 2 * margins[2]) * strides[2];

    const first =
      margins[0] +
      margins[1] * row +
      this.underground +
      (sign < 0 ? (counts[2] - 1) * strides[2] : 0);
    const byAxes = byAxis((axis) => strides[axes.indexOf(axis)] * (axis === axes[2] ? sign : 1));
    this.places = placesBy(grid.counts, byAxes).map((place) => first + place);
    this.order = this.places.toSorted();
    this.perLayer = counts[0] * counts[1];
    this.offsets = Int32Array.from(
      props,
      ([across, along, depth]) => across + along * row - depth * strides[2],
    );
  }

  /** From cells to places. */
  stack(values: ArrayLike<number>): Float64Array {
    const [stacked, { places }] = [new Float64Array(this.length), this];
    for (let cell = 0; cell < places.length; cell++) stacked[places[cell]] = values[cell];
    return stacked;
  }

  unstack(stacked: Float64Array): Float64Array {
    const [values, { places }] = [new Float64Array(this.places.length), this];
    for (let cell = 0; cell < places.length; cell++) values[cell] = stacked[places[cell]];
    return values;
  }
}

export function sumAround(
  values: Float64Array,
  place: number,
  offsets: Int32Array,
  sign = 1,
): number {
  let total = 0;
  for (let prop = 0; prop < offsets.length; prop++) total += values[place + sign * offsets[prop]];
  return total;
}
