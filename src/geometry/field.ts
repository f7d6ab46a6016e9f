import { clamp } from '../base/math';
import { boxAround, EMPTY_BOX, uniteBoxes, type Box, type Triple } from './box';
import { ColumnIndex } from './column-index';
import type { Mesh } from './mesh';
import { NearestSearch } from './nearest-search';
import { buildNearestTree, type NearestTree } from './nearest-tree';

export const COMBINATIONS = {
  add: (first: number, second: number) => first + second,
  subtract: (first: number, second: number) => first - second,
  multiply: (first: number, second: number) => first * second,
  minimum: Math.min,
  maximum: Math.max,
  average: (first: number, second: number) => (first + second) / 2,
};

export type Interval = readonly [start: number, end: number];

type Formula =
  | { readonly is: 'constant'; readonly value: number }
  /** With a `solid`, it is negative inside that. */
  | { readonly is: 'distance'; readonly tree: NearestTree; readonly solid?: Mesh }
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
    let winding = 0;
    columns.cross(x, y, (_, height, facing) => (winding += height > z ? facing : 0));
    return (winding === 0 ? 1 : -1) * search.distance(x, y, z);
  };
}

function remapSampler({ source, from, to, curve }: Extract<Formula, { is: 'remap' }>): Sampler {
  const sample = samplerOf(source);
  return (x, y, z) => {
    const share = (sample(x, y, z) - from[0]) / (from[1] - from[0]);
    const held = curve === 'unbounded' ? share : clamp(share, 0, 1);
    return to[0] + (to[1] - to[0]) * (curve === 'smooth' ? held * held * (3 - 2 * held) : held);
  };
}

function compile(field: Field): Sampler {
  switch (field.is) {
    case 'constant':
      return () => field.value;
    case 'distance':
      return distanceSampler(field.tree, field.solid);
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

/** The box around the geometry that a field refers to; empty if it has none. */
export function fieldBox(field: Field): Box {
  if (field.is === 'distance') return boxAround(field.tree.boxes.subarray(0, 6));
  if (field.is === 'remap') return fieldBox(field.source);
  if (field.is === 'combination')
    return uniteBoxes([fieldBox(field.first), fieldBox(field.second)]);
  return EMPTY_BOX;
}

export function describeField(field: Field): string {
  if (field.is === 'constant') return `${field.value} everywhere`;
  if (field.is === 'remap' && field.curve !== 'unbounded')
    return `From ${field.to[0]} to ${field.to[1]}`;
  return field.is === 'distance' ? 'A distance, in mm' : 'Varies in space';
}
