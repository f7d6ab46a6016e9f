import { InputError } from '../../base/errors';

/** A response's value, and its gradient by the variables. */
export interface Reading {
  readonly value: number;
  readonly gradient: Float64Array;
  /** For a constraint: the most that is paid to lower it by 1, as a share of the objective. Without it, the limit comes first. */
  readonly price?: number;
  /** If it is the greatest size among several readings: those, each of which must stay within the limit of 0. */
  readonly bothWays?: readonly Reading[];
}

/** By variable. */
export interface Bounds {
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The most that it changes in one step. */
  readonly move: Float64Array;
}

export interface Constraint extends Reading {
  /** What the value should be no more than after the step. */
  readonly limit: number;
}

export interface Step {
  readonly variables: Float64Array;
  /** The most that any variable changed. */
  readonly change: number;
  /** Whether the driver sees no more to gain, as things stand. */
  readonly isSettled: boolean;
}

/** It may remember earlier steps. */
export type Stepper<Result = Step> = (
  variables: Float64Array,
  objective: Reading,
  constraints: readonly Constraint[],
) => Result;

/** As a share of a limit: by how much it may be passed and still count as met. */
export const LEEWAY = 0.005;

export function isMet({ value, limit }: Pick<Constraint, 'value' | 'limit'>): boolean {
  return value <= limit + LEEWAY * Math.abs(limit);
}

/** Whether it has come up to its limit, or past it. */
export function isActive({ value, limit }: Pick<Constraint, 'value' | 'limit'>): boolean {
  return value >= limit - LEEWAY * Math.abs(limit);
}

/** So many iterations must agree for the objective to be steady. */
export const WINDOW = 5;

/** Whether the last `count` values agree to a share of their size. */
export function isSteady(values: readonly number[], count: number, tolerance: number): boolean {
  const last = values.slice(-count);
  return (
    last.length === count && Math.max(...last) - Math.min(...last) < tolerance * Math.abs(last[0])
  );
}

export function greatestChange(before: Float64Array, after: Float64Array): number {
  let change = 0;
  for (let index = 0; index < before.length; index++)
    change = Math.max(change, Math.abs(after[index] - before[index]));
  return change;
}

/** For drivers that trade the objective against the one thing that material costs. */
export function onlyConstraint(constraints: readonly Constraint[], driver: string): Constraint {
  const [constraint] = constraints;
  if (
    constraints.length === 1 &&
    !constraint.gradient.some((slope) => slope < -1e-6 / constraint.gradient.length)
  )
    return constraint;
  throw new InputError(
    `${driver} needs just one constraint, which grows with the material, as Volume does. For any other, use Moving Asymptotes.`,
  );
}
