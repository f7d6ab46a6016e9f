// The variables. Those of a block are alike, and two blocks with the same name are the same.

import { angleOf, clamp, direction } from '../base/math';
import { repeated } from '../base/numbers';
import type { Triple } from '../geometry/box';
import { directionsOnGrid, type DirectionField } from '../geometry/field/direction-field';
import { samplerOf, type Field } from '../geometry/field/field';
import { nodeCount } from '../geometry/grid/grid';
import { vertexAt } from '../geometry/mesh/mesh';
import { valuesOnGrid } from '../mechanics/solve-part';
import { diagonalOf, startOutline } from './anisotropy/outline';
import type { OutlineSpec } from './anisotropy/specs';
import { Layout } from './quadtree/layout';
import type { QuadtreeShape } from './quadtree/specs';
import { needPlate, type Setting } from './setting';
import type { ConductivitiesSpec } from './space-time/specs';
import { LEAST_CONDUCTIVITY, startConductivities } from './space-time/time-field';

/** How a field on the nodes changes in time, with lengths in units of the domain's shortest side. */
export interface Flow {
  readonly inertia: number;
  readonly smoothing: number;
  /** How hard it is pulled back to a size of 1. */
  readonly restraint: number;
  /** For a vector: whether only the symmetric part of its gradient is smoothed. */
  readonly isSymmetric?: boolean;
}

/** `move` is the most that a variable changes in an iteration. */
export type BlockSpec = {
  readonly name: string;
  readonly move: number;
  readonly perPoint?: boolean;
} &
  /** Densities. With no `start`, they begin at the volume that is asked for. */
  (
    | { readonly is: 'variables'; readonly start?: Field; readonly least: number }
    /** About an axis, in half turns from the next axis. */
    | { readonly is: 'angles'; readonly axis: number; readonly start: number | DirectionField }
    /** The way that the print grows, as turns from a start. With no move, it is fixed. */
    | { readonly is: 'direction'; readonly from?: Triple }
    | { readonly is: 'quadtree'; readonly shape: QuadtreeShape }
    | ConductivitiesSpec
    | OutlineSpec
    /** One number from 0 to 1. */
    | { readonly is: 'pace'; readonly start: number }
    | { readonly is: 'level-set'; readonly start: number; readonly flow: Flow }
    /** At each node, a vector at twice the angle of the fibers. */
    | {
        readonly is: 'double-angles';
        readonly angle: number;
        readonly length: number;
        readonly flow: Flow;
      }
  );

export interface Block {
  readonly spec: BlockSpec;
  readonly least: number;
  readonly most: number;
  /** How many values it gives, and which of them are variables. */
  readonly length: number;
  readonly places: Int32Array;
  /** All its values. */
  start(usual: number): Float64Array;
}

/** Angles may wind past a half turn, so that none gets stuck at a bound. */
const WIDEST = 2;
/** The smooth least has no gradient at 0. */
const LEAST_RIB = 1e-3;

export function placesWhere(flags: ArrayLike<number>, wanted = 1): Int32Array {
  return new Int32Array(flags.length)
    .map((_, place) => place)
    .filter((place) => flags[place] === wanted);
}

/** By site, 1 if it is in the domain and in no zone. */
export function freeSites({
  problem: { inside, kept },
  sites,
}: Pick<Setting, 'problem' | 'sites'>): Float64Array {
  const isFree = inside.slice();
  for (const cell of kept.cells) isFree[cell] = 0;
  return repeated(isFree, sites.length);
}

function startAngles(
  { axis, start }: Extract<BlockSpec, { is: 'angles' }>,
  { problem: { grid, inside } }: Setting,
): Float64Array {
  const angles = new Float64Array(inside.length);
  if (typeof start === 'number') return angles.fill((start % 180) / 180);
  const directions = directionsOnGrid(start, grid);
  return angles.map(
    (_, cell) =>
      (angleOf(directions[3 * cell + ((axis + 1) % 3)], directions[3 * cell + ((axis + 2) % 3)]) /
        180) %
      1,
  );
}

function startDensities(start: Field, { problem: { grid, inside }, body }: Setting): Float64Array {
  if (!body) return valuesOnGrid(start, grid, inside.length);
  const sample = samplerOf(start);
  return body.volumes.map((_, point) => sample(...vertexAt(body.anchors.positions, point)));
}

/** One whose values are all variables. */
function wholeBlock(spec: BlockSpec, values: Float64Array, least: number, most: number): Block {
  return {
    spec,
    least,
    most,
    length: values.length,
    places: placesWhere(values.map(() => 1)),
    start: () => values,
  };
}

function nodalBlock(spec: BlockSpec, first: readonly number[], { problem }: Setting): Block {
  return wholeBlock(spec, repeated(first, nodeCount(problem.grid)), -WIDEST, WIDEST);
}

export function createBlock(spec: BlockSpec, setting: Setting): Block {
  const {
    problem: { grid, inside },
    sites,
  } = setting;
  const length = sites.length * inside.length;
  switch (spec.is) {
    case 'variables': {
      const given = spec.start && repeated(startDensities(spec.start, setting), sites.length);
      const start = (usual: number) =>
        (given ?? new Float64Array(length).fill(usual)).map((value) =>
          clamp(value || 0, spec.least, 1),
        );
      return {
        spec,
        least: spec.least,
        most: 1,
        length,
        places: placesWhere(freeSites(setting)),
        start,
      };
    }
    case 'angles': {
      const start = () => repeated(startAngles(spec, setting), sites.length);
      return {
        spec,
        least: -WIDEST,
        most: WIDEST,
        length,
        places: placesWhere(repeated(inside, sites.length)),
        start,
      };
    }
    case 'direction': {
      const angles = new Float64Array(grid.dimensions - 1);
      return {
        spec,
        least: -WIDEST,
        most: WIDEST,
        length: angles.length,
        places: placesWhere(angles, spec.move > 0 ? 0 : 1),
        start: () => angles,
      };
    }
    case 'quadtree': {
      const layout = new Layout(setting.problem, spec.shape);
      const { sizes, volumes } = layout;
      const start = (usual: number) => {
        layout.checkVolume(usual);
        return sizes.map(() => clamp((usual - volumes.frame) / volumes.ribs, LEAST_RIB, 1));
      };
      return {
        spec,
        least: LEAST_RIB,
        most: 1,
        length: sizes.length,
        places: placesWhere(sizes.map(Math.sign)),
        start,
      };
    }
    case 'conductivities':
      return wholeBlock(spec, startConductivities(spec, setting), LEAST_CONDUCTIVITY, 1);
    case 'outline':
      needPlate(setting, 'Outline');
      return wholeBlock(
        spec,
        startOutline(spec, setting.problem),
        -diagonalOf(grid),
        diagonalOf(grid),
      );
    case 'pace':
      return wholeBlock(spec, Float64Array.of(spec.start), 0, 1);
    case 'level-set':
      return nodalBlock(spec, [spec.start], setting);
    case 'double-angles': {
      needPlate(setting, 'Direction Tensor');
      const { cosine, sine } = direction(2 * spec.angle);
      return nodalBlock(spec, [spec.length * cosine, spec.length * sine], setting);
    }
  }
}
