import * as three from 'three';
import { range } from '../base/arrays';
import type { Triple } from '../geometry/box';
import { BED_COLOR } from './palette';
import { geometryOf } from './geometry';

/** Just under the part, so that the two never fight for the same pixels. */
const DEPTH = -0.05;
const AXIS_COLORS = ['#e5635f', '#6cc46c', '#5f9ff0'];

function lines(ends: number[], color: string, opacity: number): three.LineSegments {
  return new three.LineSegments(
    geometryOf(ends),
    new three.LineBasicMaterial({ color, opacity, transparent: true }),
  );
}

function grid(width: number, depth: number, pitch: number): number[] {
  const steps = (length: number) => range(Math.ceil(length / pitch)).map((step) => step * pitch);
  return [
    ...[...steps(width), width].flatMap((x) => [x, 0, DEPTH, x, depth, DEPTH]),
    ...[...steps(depth), depth].flatMap((y) => [0, y, DEPTH, width, y, DEPTH]),
  ];
}

/** The bed with a grid, and the axes at its origin. */
export function drawBed([width, depth]: Triple): three.Object3D {
  const pitch = Math.max(width, depth) > 600 ? 100 : 10;
  const look = { color: BED_COLOR, opacity: 0.1, transparent: true, depthWrite: false };
  const plate = new three.Mesh(
    new three.PlaneGeometry(width, depth),
    new three.MeshBasicMaterial(look),
  );
  plate.position.set(width / 2, depth / 2, DEPTH);

  const axes = AXIS_COLORS.map((color, axis) =>
    lines([0, 0, 0, ...[0, 0, 0].with(axis, 2 * pitch)], color, 1),
  );
  const fine = lines(grid(width, depth, pitch), BED_COLOR, 0.16);
  const coarse = lines(grid(width, depth, 5 * pitch), BED_COLOR, 0.3);
  return new three.Group().add(plate, fine, coarse, ...axes);
}
