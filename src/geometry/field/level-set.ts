// The solid where a field is negative, on a lattice, and its outlines.

import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { boxSize, byAxis, isEmptyBox, type Box, type Triple } from '../box';
import { uniteRings } from '../plane/clipper';
import { squareCrossings } from '../plane/marching-squares';
import type { Region } from '../plane/region';
import { simplifyRings } from '../plane/simplify';
import { createField, fieldBox, samplerOf, type Field } from './field';
import { samplePlane, type PlaneLattice } from './sample-plane';

/** A field that is positive all around a lattice, so that its level set is closed. */
export interface SampledField {
  readonly field: Field;
  /** The box that the solid lies in. */
  readonly box: Box;
  readonly origin: Triple;
  readonly counts: Triple;
  readonly step: number;
}

const MOST_SAMPLES = 400e6;
/** Keeps a crossing off the lattice's own points, where several would fall together. */
const LEAST_SHARE = 1e-3;
const POLISHING_ROUNDS = 3;

/** Cuts a field off at a box; its own, if none is given. `planes` is how often the lattice is sampled. */
export function sampleWithin(
  field: Field,
  given: Box | undefined,
  step: number,
  planes?: (box: Box) => number,
): SampledField {
  const box = given ?? fieldBox(field);
  if (isEmptyBox(box))
    throw new InputError(
      'The field has no end. Wire a mesh to Bounds, or combine it with a shape.',
    );
  const size = boxSize(box);
  const counts = byAxis((axis) => Math.ceil(size[axis] / step) + 2);
  if (counts[0] * counts[1] * (planes?.(box) ?? counts[2]) > MOST_SAMPLES) {
    throw new InputError(
      `That takes over ${formatNumber(MOST_SAMPLES)} samples, the limit. Make Step larger.`,
    );
  }

  const center = byAxis((axis) => box.min[axis] + size[axis] / 2);
  const block = createField({
    is: 'block',
    center,
    half: byAxis((axis) => size[axis] / 2),
    rounding: 0,
  });
  const origin = byAxis((axis) => center[axis] - (step * (counts[axis] - 1)) / 2);
  return {
    field: createField({ is: 'combination', operation: 'maximum', first: field, second: block }),
    box,
    origin,
    counts,
    step,
  };
}

export function crossingShare(from: number, to: number): number {
  return clamp(from / (from - to) || 0, LEAST_SHARE, 1 - LEAST_SHARE);
}

/** Closes in on where a field is 0 between two samples, by false position. */
function polishedShare(from: number, to: number, valueAt: (share: number) => number): number {
  let low = { share: 0, value: from };
  let high = { share: 1, value: to };
  const between = () =>
    low.share + (high.share - low.share) * (low.value / (low.value - high.value) || 0);
  for (let round = 0; round < POLISHING_ROUNDS; round++) {
    const tried = { share: between(), value: valueAt(between()) };
    if (tried.value < 0 === from < 0) low = tried;
    else high = tried;
  }
  return clamp(between() || 0, LEAST_SHARE, 1 - LEAST_SHARE);
}

export function contourAt(z: number, sampled: SampledField): Region {
  const sample = samplerOf(sampled.field);
  return negativeRegion(samplePlane(sampled.field, sampled, z), sampled, (x, y) => sample(x, y, z));
}

/**
 * Where values on a lattice are negative, by marching squares. Those on its rim must not be.
 * With the function that they are samples of, the outline's points are put on its true zeros.
 */
export function negativeRegion(
  values: Float64Array,
  { origin, counts: [columns, rows], step }: PlaneLattice,
  exact?: (x: number, y: number) => number,
): Region {
  const next = new Map<number, number>();
  const join = (from: number, to: number) => next.set(from, to);
  for (let at = 0; at < columns * (rows - 1); at++)
    if (at % columns < columns - 1) squareCrossings(values, columns, at, 0, join);

  const rings: Float64Array[] = [];
  for (const start of next.keys()) {
    const ring: number[] = [];
    for (let edge: number | undefined = start; edge !== undefined && next.has(edge);) {
      const [at, isUp] = [edge >> 1, edge & 1];
      const pointAt = (share: number) =>
        [
          origin[0] + step * ((at % columns) + (isUp ? 0 : share)),
          origin[1] + step * (Math.floor(at / columns) + (isUp ? share : 0)),
        ] as const;
      const [from, to] = [values[at], values[at + (isUp ? columns : 1)]];
      ring.push(
        ...pointAt(
          exact
            ? polishedShare(from, to, (share) => exact(...pointAt(share)))
            : crossingShare(from, to),
        ),
      );
      const following: number | undefined = next.get(edge);
      next.delete(edge);
      edge = following;
    }
    rings.push(Float64Array.from(ring));
  }
  return uniteRings(simplifyRings(rings, step / 50));
}
