import { compileExpression } from '../../base/expression';
import { clamp, cosineOf, length3, sineOf } from '../../base/math';
import { formatNumber, labelOf } from '../../base/wording';
import { boxAround, byAxis, EMPTY_BOX, uniteBoxes, type Box, type Triple } from '../box';
import { gridBox } from '../grid/grid';
import { ColumnIndex } from '../mesh/column-index';
import { triangleNormal, vertexAt, type Mesh } from '../mesh/mesh';
import { NearestSearch } from '../mesh/nearest-search';
import { buildNearestTree, type NearestTree } from '../mesh/nearest-tree';
import { blobSampler } from './blob-field';
import { gridSampler, rangeInside, type GridValues } from './grid-field';
import { splineSampler, type Spline } from './spline-field';

export const COMBINATIONS = {
  add: (first: number, second: number) => first + second,
  subtract: (first: number, second: number) => first - second,
  multiply: (first: number, second: number) => first * second,
  minimum: Math.min,
  maximum: Math.max,
  /** Of two implicit shapes, the first without the second. */
  cut: (first: number, second: number) => Math.max(first, -second),
  average: (first: number, second: number) => (first + second) / 2,
};

export type Interval = readonly [start: number, end: number];

type Formula =
  | { readonly is: 'constant'; readonly value: number }
  /** With a `solid`, it is negative inside that. */
  | { readonly is: 'distance'; readonly tree: NearestTree; readonly solid?: Mesh }
  /** The distance to a box with rounded edges. With no `half` size it is a sphere. */
  | {
      readonly is: 'block';
      readonly center: Triple;
      readonly half: Triple;
      readonly rounding: number;
    }
  /** `box` is around the shape that it stands for. */
  | ({ readonly is: 'spline'; readonly box: Box; readonly slope: number } & Spline)
  /** Their sum less the threshold, and so positive in a blob. */
  | { readonly is: 'blobs'; readonly blobs: Float64Array; readonly threshold: number }
  | ({ readonly is: 'grid' } & GridValues)
  | { readonly is: 'gyroid'; readonly period: number; readonly thickness: Field }
  | { readonly is: 'formula'; readonly text: string; readonly a: Field; readonly b: Field }
  | { readonly is: 'projection'; readonly axis: Triple }
  | {
      readonly is: 'remap';
      readonly source: Field;
      readonly from: Interval;
      readonly to: Interval;
      readonly curve: 'linear' | 'smooth' | 'unbounded';
    }
  | {
      readonly is: 'combination';
      readonly operation: keyof typeof COMBINATIONS;
      readonly first: Field;
      readonly second: Field;
    };

/** A number at every point of space, as a formula in plain data. */
export type Field = { readonly kind: 'field' } & Formula;

export type Sampler = (x: number, y: number, z: number) => number;

export function createField(formula: Formula): Field {
  return { kind: 'field', ...formula };
}

export function constantField(value: number): Field {
  return createField({ is: 'constant', value });
}

export function meshDistanceField(mesh: Mesh): Field {
  return createField({
    is: 'distance',
    tree: buildNearestTree(mesh.positions, mesh.triangles),
    solid: mesh,
  });
}

function distanceSampler(tree: NearestTree, solid: Mesh | undefined): Sampler {
  const search = new NearestSearch(tree);
  if (!solid) return (x, y, z) => search.distance(x, y, z);

  const columns = new ColumnIndex(solid);
  return (x, y, z) => {
    const distance = search.distance(x, y, z);
    let above = 0;
    let all = 0;
    columns.cross(x, y, (_, height, facing) => {
      all += facing;
      if (height > z) above += facing;
    });
    // A line that enters and leaves unequally often has passed through a hole in the mesh.
    const isInside = all === 0 ? above !== 0 : isBehind(solid, search.found, x, y, z);
    return isInside ? -distance : distance;
  };
}

function isBehind(mesh: Mesh, triangle: number, x: number, y: number, z: number): boolean {
  const normal = triangleNormal(mesh, triangle);
  const [cornerX, cornerY, cornerZ] = vertexAt(mesh.positions, mesh.triangles[3 * triangle]);
  return normal[0] * (x - cornerX) + normal[1] * (y - cornerY) + normal[2] * (z - cornerZ) < 0;
}

function remapSampler({ source, from, to, curve }: Extract<Formula, { is: 'remap' }>): Sampler {
  const sample = samplerOf(source);
  return (x, y, z) => {
    const share = (sample(x, y, z) - from[0]) / (from[1] - from[0]);
    const held = curve === 'unbounded' ? share : clamp(share, 0, 1);
    return to[0] + (to[1] - to[0]) * (curve === 'smooth' ? held * held * (3 - 2 * held) : held);
  };
}

function blockSampler({ center, half, rounding }: Extract<Formula, { is: 'block' }>): Sampler {
  return (x, y, z) => {
    const beyondX = Math.abs(x - center[0]) - half[0];
    const beyondY = Math.abs(y - center[1]) - half[1];
    const beyondZ = Math.abs(z - center[2]) - half[2];
    const outside = length3(Math.max(beyondX, 0), Math.max(beyondY, 0), Math.max(beyondZ, 0));
    return outside + Math.min(Math.max(beyondX, beyondY, beyondZ), 0) - rounding;
  };
}

/** A sheet around the gyroid. Its level function over that function's slope is nearly the distance. */
function gyroidSampler({ period, thickness }: Extract<Formula, { is: 'gyroid' }>): Sampler {
  const thicknessAt = samplerOf(thickness);
  const degrees = 360 / period;
  return (x, y, z) => {
    const sineX = sineOf(degrees * x);
    const sineY = sineOf(degrees * y);
    const sineZ = sineOf(degrees * z);
    const cosineX = cosineOf(degrees * x);
    const cosineY = cosineOf(degrees * y);
    const cosineZ = cosineOf(degrees * z);
    const level = sineX * cosineY + sineY * cosineZ + sineZ * cosineX;
    const slope = length3(
      cosineX * cosineY - sineZ * sineX,
      cosineY * cosineZ - sineX * sineY,
      cosineZ * cosineX - sineY * sineZ,
    );
    // The slope vanishes midway between sheets, where any large distance will do.
    return (
      (Math.abs(level) / Math.max(slope, 0.5)) * (period / (2 * Math.PI)) - thicknessAt(x, y, z) / 2
    );
  };
}

export const FORMULA_VARIABLES = ['x', 'y', 'z', 'a', 'b'];

function formulaSampler(formula: Extract<Formula, { is: 'formula' }>): Sampler {
  const evaluate = compileExpression(formula.text, FORMULA_VARIABLES);
  const [a, b] = [samplerOf(formula.a), samplerOf(formula.b)];
  return (x, y, z) => evaluate([x, y, z, a(x, y, z), b(x, y, z)]);
}

function compile(field: Field): Sampler {
  switch (field.is) {
    case 'constant':
      return () => field.value;
    case 'distance':
      return distanceSampler(field.tree, field.solid);
    case 'block':
      return blockSampler(field);
    case 'spline':
      return splineSampler(field);
    case 'blobs': {
      const sample = blobSampler(field.blobs);
      return (x, y, z) => sample(x, y, z) - field.threshold;
    }
    case 'grid':
      return gridSampler(field);
    case 'gyroid':
      return gyroidSampler(field);
    case 'formula':
      return formulaSampler(field);
    case 'projection':
      return (x, y, z) => x * field.axis[0] + y * field.axis[1] + z * field.axis[2];
    case 'remap':
      return remapSampler(field);
    case 'combination': {
      const [first, second] = [samplerOf(field.first), samplerOf(field.second)];
      const operate = COMBINATIONS[field.operation];
      return (x, y, z) => operate(first(x, y, z), second(x, y, z));
    }
  }
}

const samplers = new WeakMap<Field, Sampler>();

/** The field as a function. It is made once for each value, so a task may ask for it on every item. */
export function samplerOf(field: Field): Sampler {
  const sampler = samplers.get(field) ?? compile(field);
  samplers.set(field, sampler);
  return sampler;
}

/** The most that a field changes over a millimeter; infinite where that is not known. */
export function slopeOf(field: Field): number {
  if (field.is === 'constant') return 0;
  if (field.is === 'distance' || field.is === 'block') return 1;
  if (field.is === 'spline') return field.slope;
  if (field.is === 'projection') return length3(...field.axis);
  if (field.is !== 'combination' || field.operation === 'multiply') return Infinity;
  const [first, second] = [slopeOf(field.first), slopeOf(field.second)];
  return field.operation === 'add' || field.operation === 'subtract'
    ? first + second
    : Math.max(first, second);
}

/** The box around the geometry that a field refers to; empty if it has none. */
export function fieldBox(field: Field): Box {
  if (field.is === 'distance') return boxAround(field.tree.boxes.subarray(0, 6));
  if (field.is === 'spline') return field.box;
  if (field.is === 'grid') return gridBox(field.grid);
  if (field.is === 'block') {
    const corner = (side: number) =>
      byAxis((axis) => field.center[axis] + side * (field.half[axis] + field.rounding));
    return { min: corner(-1), max: corner(1) };
  }
  if (field.is === 'formula') return uniteBoxes([fieldBox(field.a), fieldBox(field.b)]);
  if (field.is === 'remap') return fieldBox(field.source);
  if (field.is === 'combination')
    return uniteBoxes([fieldBox(field.first), fieldBox(field.second)]);
  return EMPTY_BOX;
}

/** An end that is only rounding, beside the other, reads as 0. */
function describeRange(ends: readonly number[]): string {
  const noise = 1e-12 * Math.max(...ends.map(Math.abs));
  return ends.map((end) => formatNumber(Math.abs(end) < noise ? 0 : end)).join(' to ');
}

export function describeField(field: Field): string {
  if (field.is === 'constant') return `${field.value} everywhere`;
  if (field.is === 'grid')
    return `${labelOf(field.name)} from ${describeRange(rangeInside(field))}`;
  if (field.is === 'remap' && field.curve !== 'unbounded')
    return `From ${field.to[0]} to ${field.to[1]}`;
  return ['distance', 'block', 'spline', 'gyroid'].includes(field.is)
    ? 'A distance, in mm'
    : 'Varies in space';
}
