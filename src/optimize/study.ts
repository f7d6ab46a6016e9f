// What is to be optimized, as plain descriptions. Nodes only put these together; `optimize` computes.

import type { Field } from '../geometry/field';
import type { Regime } from '../mechanics/analysis';
import type { Problem } from '../mechanics/problem';
import type { Schedule } from './schedule';

/** A block of variables, one for each cell that is not kept. Two with the same name are the same. */
export interface Variables {
  readonly is: 'variables';
  readonly name: string;
  /** If absent, the volume that is asked for. */
  readonly start?: Field;
  readonly least: number;
  /** The most that one changes in an iteration. */
  readonly move: number;
}

export const FILTER_METHODS = ['density', 'sensitivity', 'pde', 'mean-sensitivity'] as const;
export const DESIGN_OPERATIONS = ['intersect', 'unite', 'subtract', 'average'] as const;

export type MapSpec =
  | {
      readonly is: 'filter';
      readonly method: (typeof FILTER_METHODS)[number];
      readonly radius: Schedule;
    }
  | { readonly is: 'projection'; readonly sharpness: Schedule; readonly threshold: Schedule }
  | { readonly is: 'symmetry'; readonly axes: readonly number[] }
  | { readonly is: 'combination'; readonly operation: (typeof DESIGN_OPERATIONS)[number] };

/** A number for each cell: variables, or a map of other designs. */
export interface Design {
  readonly kind: 'design';
  readonly step: Variables | MapSpec;
  readonly sources: readonly Design[];
}

export function mapDesign(step: Variables | MapSpec, ...sources: Design[]): Design {
  return { kind: 'design', step, sources };
}

/** How stiff a density is. */
export interface Interpolation {
  readonly law: 'simp' | 'ramp';
  readonly penalty: Schedule;
  /** The stiffness of a void. */
  readonly floor: number;
}

export type Measure =
  | { readonly is: 'volume' }
  | ({
      readonly is: 'compliance';
      readonly regime: Regime;
      readonly loadCase: string;
    } & Interpolation);

/** A number that follows from a design: an objective or, with a limit, a constraint. */
export interface Response {
  readonly kind: 'response';
  readonly design: Design;
  readonly measure: Measure;
  readonly limit?: Schedule;
}

export type Driver = { readonly kind: 'driver'; readonly tolerance: number } & (
  | { readonly is: 'criteria'; readonly damping: number }
  | { readonly is: 'mma' }
  /** `mostAdded` is a share of all cells. */
  | { readonly is: 'beso'; readonly mostAdded: number }
);

export interface Study {
  readonly problem: Problem;
  readonly objective: Response;
  readonly constraints: readonly Response[];
  readonly driver?: Driver;
  readonly iterations: number;
  readonly solverSteps: number;
}

export function nameOf({ measure }: Response): { name: string; unit?: string } {
  if (measure.is === 'volume') return { name: 'volume' };
  const [name, unit] =
    measure.regime === 'elastic' ? ['compliance', 'N·mm'] : ['thermal compliance', 'W·K'];
  return { name: measure.loadCase ? `${name} of ${measure.loadCase}` : name, unit };
}

export function describeDesign({ step, sources }: Design): string {
  const name = step.is === 'filter' ? `${step.method} filter` : step.is;
  return sources.length === 1 ? `${describeDesign(sources[0])} → ${name}` : name;
}
