import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { meshDistanceField, samplerOf } from '../../src/geometry/field/field';
import { flipMesh, joinMeshes } from '../../src/geometry/mesh/mesh';
import { torusMesh } from '../../src/geometry/mesh/primitives';
import { evaluate, graphOf } from '../support/engine';
import { cube } from '../support/meshes';
import { between } from '../support/plane';

const anyPoint = fc.tuple(between(-25, 25), between(-25, 25), between(-10, 25));

function cubeDistance(point: number[], half: number): number {
  const beyond = point.map((value) => Math.abs(value - 10) - half);
  return Math.hypot(...beyond.map((part) => Math.max(part, 0))) + Math.min(Math.max(...beyond), 0);
}

test('the distance to a hollow cube is exact, and negative in its material', () => {
  const sample = samplerOf(
    meshDistanceField(joinMeshes([cube(20), flipMesh(cube(10, [5, 5, 5]))])),
  );
  const onLattice = fc.tuple(fc.nat(20), fc.nat(20), fc.nat(20));
  fc.assert(
    fc.property(fc.oneof(anyPoint, onLattice), (point) => {
      expect(sample(...point)).toBeCloseTo(
        Math.max(cubeDistance(point, 10), -cubeDistance(point, 5)),
        9,
      );
    }),
    { numRuns: 1000 },
  );
});

test('the distance to a fine torus is the analytic one', () => {
  const sample = samplerOf(meshDistanceField(torusMesh(15, 5, 256)));
  fc.assert(
    fc.property(anyPoint, ([x, y, z]) => {
      expect(sample(x, y, z)).toBeCloseTo(Math.hypot(Math.hypot(x, y) - 15, z - 5) - 5, 2);
    }),
    { numRuns: 500 },
  );
});

test('the field nodes give their formulas', async () => {
  const { outputs, errors } = await evaluate(
    graphOf({
      points: [
        'curve.points',
        {
          coordinates: [
            [0, 0, 0],
            [10, 0, 0],
            [10, 10, 0],
          ],
        },
      ],
      line: ['curve.polyline', {}, { points: 'points.points' }],
      near: ['field.point', {}, { points: 'points.points' }],
      along: ['field.curve', {}, { curves: 'line.curve' }],
      slope: ['field.gradient', { axis: [0, 3, 4] }],
      ramp: ['field.remap', { start: 10, end: 0, atStart: 2, atEnd: 4 }, { field: 'slope.field' }],
      eased: ['field.remap', { curve: 'smooth', atStart: 0, atEnd: 1 }, { field: 'slope.field' }],
      product: ['field.combine', { second: 3, operation: 'multiply' }, { first: 'near.field' }],
    }),
  );
  const at = (id: string, ...point: [number, number, number]) =>
    samplerOf(outputs(id).field)(...point);
  expect(errors).toEqual([]);
  expect([
    at('near', 6, 0, 3),
    at('along', 6, 0, 3),
    at('along', 13, 14, 0),
    at('product', 6, 0, 3),
  ]).toEqual([5, 3, 5, 15]);
  expect([
    at('slope', 9, 3, 4),
    at('ramp', 0, 3, 4),
    at('ramp', 0, 0, 99),
    at('ramp', 0, 0, -9),
  ]).toEqual([5, 3, 2, 4]);
  expect(at('eased', 0, 1.5, 2)).toBeCloseTo(0.15625);
});
