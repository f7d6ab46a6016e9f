import { InputError } from '../base/errors';
import type { Sites } from '../mechanics/probe';
import type { Problem } from '../mechanics/problem';
import type { Accuracy } from '../mechanics/solver/solver';
import type { Workspace } from '../mechanics/solver/workspace';
import type { SplineBody } from '../mechanics/spline/body';

/** What blocks, maps, meters and drivers work with. */
export interface Setting {
  readonly problem: Problem;
  /** On a spline domain. The cells of `problem` are then its control points. */
  readonly body?: SplineBody;
  readonly workspace: Workspace;
  /** Where in a cell its densities are: at its center, or at its Gauss points. */
  readonly sites: Sites;
  warn(message: string): void;
}

/** When, and how exactly, a design is evaluated. */
export interface Moment {
  readonly iteration: number;
  readonly accuracy: Accuracy;
  /** Gradients are to be true ones, whatever a method would rather follow. */
  readonly isExact?: boolean;
  /** Sets and thresholds that count as given in a gradient stay as the last pass found them. */
  readonly isFrozen?: boolean;
  /** The values are to be reported, and no step follows. */
  readonly isFinal?: boolean;
}

export function needCells({ sites }: Setting, name: string): void {
  if (sites.length > 1)
    throw new InputError(`${name} needs one density for each cell. Turn Per Point off.`);
}

export function needPlate({ problem }: Setting, name: string): void {
  if (problem.grid.dimensions > 2)
    throw new InputError(`${name} works on plates only. Use a flat domain.`);
}
