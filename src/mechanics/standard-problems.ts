// Problems that published work uses.

import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { byAxis } from '../geometry/box';
import { checkedGrid, gridBox, type Grid } from '../geometry/grid/grid';
import { fixedSupport, type Condition, type Place } from './conditions';
import { wholeGrid } from './domain';
import { isotropic, MATERIALS } from './material';
import { poseProblem, type Problem } from './problem';

export const BEAM_CASES = ['mbb', 'cantilever'] as const;

/** Unit cells, counted as in 60x20 or 48x24x24. */
export function parseGrid(text: string): Grid {
  const counts = text
    .split(/[x×]/i)
    .map((part) => (/^\s*\d{1,9}\s*$/.test(part) ? Number(part) : 0));
  if (counts.includes(0) || counts.length < 2 || counts.length > 3)
    throw new InputError(
      `Grid must be two or three counts of cells, as in 60x20 or 48x24x24, but is ${quote(text)}.`,
    );
  return checkedGrid({
    dimensions: counts.length === 2 ? 2 : 3,
    counts: byAxis((axis) => counts[axis] ?? 1),
    origin: [0, 0, 0],
    cell: [1, 1, 1],
  });
}

/** A load of 1 N, downward along the last axis. */
export function beamProblem(
  name: (typeof BEAM_CASES)[number],
  grid: Grid,
  material = isotropic(MATERIALS.unit),
): Problem {
  const [{ max }, up] = [gridBox(grid), grid.dimensions - 1];
  /** A line across the depth, or in a plate a point. */
  const edge = (x: number, height: number): Place => ({
    at: byAxis((axis) => (axis === 0 ? x : axis === up ? height : max[axis] / 2)),
    size: byAxis((axis) => (axis === 0 || axis === up ? 0 : max[axis])),
  });
  const left: Place = { at: [0, max[1] / 2, max[2] / 2], size: [0, max[1], max[2]] };

  const supports =
    name === 'mbb'
      ? [fixedSupport(left, up === 1 ? [0] : [0, 1]), fixedSupport(edge(max[0], 0), [up])]
      : [fixedSupport(left, [0, 1, 2])];
  const place = name === 'mbb' ? edge(0, max[up]) : edge(max[0], up === 1 ? max[up] / 2 : 0);
  const load: Condition = {
    kind: 'condition',
    is: 'force',
    place,
    force: byAxis((axis) => (axis === up ? -1 : 0)),
    isEven: true,
    loadCase: '',
  };
  return poseProblem(wholeGrid(grid), material, [...supports, load]);
}
