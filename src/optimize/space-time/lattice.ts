// The control points of a patch stand in for cells, so that variables, filters and drivers work on them as they are.

import { InputError } from '../../base/errors';
import { cellCount } from '../../geometry/grid/grid';
import { PatchCursor } from '../../geometry/nurbs/patch';
import type { Problem } from '../../mechanics/problem';
import type { SplineBody } from '../../mechanics/spline/body';
import type { Setting } from '../setting';

export function latticeOf({
  problem,
  space: { dimensions, counts },
  spacings,
  kept,
}: SplineBody): Problem {
  return {
    ...problem,
    grid: { dimensions, counts, origin: problem.grid.origin, cell: spacings },
    inside: new Uint8Array(cellCount({ counts })).fill(1),
    kept,
  };
}

/** From values on the control points to those at the centers of the problem's own cells. */
export function cellSampler({
  shape: { patch, parameters },
}: SplineBody): (control: Float64Array) => Float64Array {
  const cursor = new PatchCursor(patch);
  const { offsets } = cursor;
  const table = new Float64Array((parameters.length / 3) * offsets.length);
  const firsts = new Int32Array(parameters.length / 3).map((_, cell) => {
    table.set(cursor.moveTo(parameters.subarray(3 * cell)).values, cell * offsets.length);
    return cursor.first;
  });
  return (control) => {
    const values = new Float64Array(firsts.length);
    for (let cell = 0, at = 0; cell < firsts.length; cell++)
      for (let local = 0; local < offsets.length; local++)
        values[cell] += table[at++] * control[firsts[cell] + offsets[local]];
    return values;
  };
}

export function bodyIn({ body }: Setting, name: string): SplineBody {
  if (body) return body;
  throw new InputError(
    `${name} works on splines. Use a Spline Domain; with a Degree of 1 it has plain elements.`,
  );
}

const ON_SPLINES = new Set([
  'variables',
  'conductivities',
  'pace',
  'filter',
  'projection',
  'combination',
  'time',
  'stages',
  'volume',
  'compliance',
  'self-weight',
  'stage volumes',
  'unevenness',
  'sum',
  'worst',
  'bundle',
]);

/** Most pieces take cells to be equal boxes, and would give a wrong result on control points. */
export function checkFitsSplines(
  pieces: readonly { readonly is: string; readonly perPoint?: boolean }[],
): void {
  const odd = pieces.find(({ is, perPoint }) => perPoint || !ON_SPLINES.has(is));
  if (odd)
    throw new InputError(
      `On a spline domain, a study cannot have ${odd.perPoint ? 'Per Point on' : `a piece of the kind "${odd.is}"`}. Leave that out, or use cells.`,
    );
}
