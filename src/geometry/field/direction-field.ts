import { angleOf, direction, length2 } from '../../base/math';
import { addScaled, partsOf, productOf } from '../../base/numbers';
import type { Triple } from '../box';
import { cellCenter, cellCount, type Grid } from '../grid/grid';
import { momentsOf, PrincipalAxes } from '../grid/tensors';
import { samplerOf, type Field } from './field';
import { gridSampler, spreadOutward, type GridValues, type View } from './grid-field';

/** A line through every point of space: d and -d are the same. */
export type DirectionField = { readonly kind: 'direction' } & (
  | /** The values are densities, which say how much each cell counts. */
    ({ readonly is: 'grid'; readonly directions: Float64Array } & GridValues)
    /** In the layers, at so many degrees from X. */
  | { readonly is: 'angle'; readonly angle: Field }
);

export type DirectionSampler = (x: number, y: number, z: number) => Triple;

/** What a void counts for, so that it still has a direction. */
const LEAST_WEIGHT = 1e-6;

export function directionsOnCells(
  { grid, values, inside, name, unit }: GridValues,
  directions: Float64Array,
): DirectionField {
  return { kind: 'direction', is: 'grid', grid, values, inside, name, unit, directions };
}

/** Whether it is the same at every height. */
export function isFlat(field: DirectionField): boolean {
  return field.is === 'grid' ? field.grid.dimensions === 2 : field.angle.is === 'constant';
}

function weightedMoments({
  grid,
  values,
  inside,
  directions,
}: Extract<DirectionField, { is: 'grid' }>): Float64Array[] {
  const weights = values.map((value) => Math.max(value, LEAST_WEIGHT));
  return partsOf(momentsOf(directions, 3), 6).map((part) =>
    spreadOutward(grid, productOf(part, weights), inside),
  );
}

function remembered(create: (field: DirectionField) => DirectionSampler) {
  const samplers = new WeakMap<DirectionField, DirectionSampler>();
  return (field: DirectionField) => {
    const sampler = samplers.get(field) ?? create(field);
    samplers.set(field, sampler);
    return sampler;
  };
}

/** The nearest direction that lies in the layer. */
export const layerSamplerOf = remembered((field) => {
  if (field.is === 'angle') {
    const angleAt = samplerOf(field.angle);
    return (x, y, z) => {
      const { cosine, sine } = direction(angleAt(x, y, z));
      return [cosine, sine, 0];
    };
  }
  const [alongX, alongY, , , , between] = weightedMoments(field);
  const [cosineAt, halfSineAt] = [addScaled(alongX.slice(), alongY, -1), between].map((values) =>
    gridSampler({ grid: field.grid, values }),
  );
  // Halves the doubled angle, by whichever formula is far from 0 over 0.
  return (x, y, z) => {
    const cosine = cosineAt(x, y, z);
    const sine = 2 * halfSineAt(x, y, z);
    const larger = length2(cosine, sine) + Math.abs(cosine) || 1;
    const length = length2(larger, sine);
    return cosine >= 0 ? [larger / length, sine / length, 0] : [sine / length, larger / length, 0];
  };
});

export const spaceSamplerOf = remembered((field) => {
  if (field.is === 'angle') return layerSamplerOf(field);
  const samplers = weightedMoments(field).map((values) =>
    gridSampler({ grid: field.grid, values }),
  );
  const principal = new PrincipalAxes(3);
  const tensor = new Float64Array(6);
  return (x, y, z) => {
    for (let part = 0; part < 6; part++) tensor[part] = samplers[part](x, y, z);
    return principal.axis(principal.find(tensor, 0).best());
  };
});

/** At the centers of the cells. Those of a plate lie in it. */
export function directionsOnGrid(field: DirectionField, grid: Grid): Float64Array {
  const sample = (grid.dimensions === 2 ? layerSamplerOf : spaceSamplerOf)(field);
  const directions = new Float64Array(3 * cellCount(grid));
  for (let cell = 0; 3 * cell < directions.length; cell++)
    directions.set(sample(...cellCenter(grid, cell)), 3 * cell);
  return directions;
}

/** In degrees, from 0 to 90. Neither need be of unit length. */
export function angleBetweenLines([x, y, z]: Triple, [u, v, w]: Triple): number {
  return angleOf(
    Math.abs(x * u + y * v + z * w),
    length2(length2(y * w - z * v, z * u - x * w), x * v - y * u),
  );
}

/** In degrees: from Z down, and from X toward Y. A fiber has no sense, so the azimuth is from 0 to under 180. */
export function anglesOf(directions: Float64Array): View[] {
  const polar = new Float64Array(directions.length / 3);
  const azimuth = polar.slice();
  for (let cell = 0; cell < polar.length; cell++) {
    const [x, y, z] = directions.subarray(3 * cell, 3 * cell + 3);
    const sense = (y || x || z) < 0 ? -1 : 1;
    polar[cell] = angleOf(sense * z, length2(x, y));
    azimuth[cell] = angleOf(sense * x, Math.abs(y));
  }
  return [
    { name: 'polar', values: polar },
    { name: 'azimuth', values: azimuth },
  ];
}
