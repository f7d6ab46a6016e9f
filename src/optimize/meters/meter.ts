import type { Column } from '../../base/table';
import type { Triple } from '../../geometry/box';
import type { View } from '../../geometry/field/grid-field';
import type { Stage } from '../network';
import type { Moment } from '../setting';

/** What else a meter has found out. */
export interface Notes {
  readonly figures?: Readonly<Record<string, number>>;
  /** With a row for each stage of the build. */
  readonly byStage?: readonly Column[];
}

export interface Measurement extends Notes {
  readonly value: number;
  /** By the values of each of the meter's stages. */
  readonly gradients: readonly Float64Array[];
  /** See `Reading`. */
  readonly bothWays?: readonly Measurement[];
}

/** Those of several measurements together, with the value of each that has a name. */
export function notesOf(
  measurements: readonly Measurement[],
  names: readonly string[] = [],
): Required<Notes> {
  return {
    figures: Object.fromEntries([
      ...names.map((name, part) => [name, measurements[part].value]),
      ...measurements.flatMap(({ figures = {} }) => Object.entries(figures)),
    ]),
    byStage: measurements.flatMap(({ byStage = [] }) => byStage),
  };
}

/** Measures a design, as the last forward pass left its stages. */
export interface Meter {
  readonly stages: readonly Stage[];
  read(moment: Moment): Measurement | Promise<Measurement>;
  /** See `Reading`. */
  readonly price?: number;
  /** It needs no analysis, and no sensitivity filter acts on its gradient. */
  readonly isGeometric?: boolean;
  /** Acts on its gradient by the densities among the variables, by cell, unless the moment is exact. */
  smooth?(gradient: Float64Array): Float64Array;
  /** Is called once after each iteration. Nothing else changes what it remembers. */
  advance?(moment: Moment): void;
  views?(): View[];
  /** The direction of the build that it measures along. */
  growth?(): Triple;
}
