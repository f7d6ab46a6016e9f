import * as three from 'three';
import { pieceStarts, type Curves, type Points } from '../geometry/curves';
import { geometryOf } from './geometry';
import { WIRE_COLOR } from './palette';

export function pointCloud({ positions }: Points) {
  const size = positions.length > 30_000 ? 2 : 6;
  return new three.Points(
    geometryOf(positions),
    new three.PointsMaterial({ color: WIRE_COLOR, size, sizeAttenuation: false }),
  );
}

export function curveLines(curves: Curves) {
  const starts = pieceStarts(curves);
  const pairs = new Uint32Array(2 * starts.length).map((_, end) => starts[end >> 1] + (end & 1));
  const geometry = geometryOf(curves.positions).setIndex(new three.BufferAttribute(pairs, 1));
  return new three.LineSegments(geometry, new three.LineBasicMaterial({ color: WIRE_COLOR }));
}
