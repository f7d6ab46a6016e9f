// Supports, loads and zones. They are geometry, so they outlast a change of the grid.

import { formatPoint } from '../base/wording';
import type { Triple } from '../geometry/box';
import type { Mesh } from '../geometry/mesh/mesh';

/** A box about a point; or, if there is one, a solid. */
export interface Place {
  readonly at: Triple;
  readonly size: Triple;
  readonly within?: Mesh;
  /** In mm: how far around it an optimization keeps the material solid. */
  readonly pad?: number;
}

/** A load with no name for its case is part of every case. */
interface InCase {
  readonly loadCase: string;
}

export type Condition = { readonly kind: 'condition' } & (
  | {
      readonly is: 'support';
      readonly place: Place;
      readonly axes: readonly number[];
      readonly move: Triple;
    }
  /** `isEven` gives each node the same share, and not one that goes by area. */
  | (InCase & {
      readonly is: 'force';
      readonly place: Place;
      readonly force: Triple;
      readonly isEven: boolean;
    })
  | (InCase & { readonly is: 'pressure'; readonly place: Place; readonly pressure: number })
  /** In m/s². */
  | (InCase & { readonly is: 'gravity'; readonly acceleration: Triple })
  | { readonly is: 'zone'; readonly place: Place; readonly density: number }
  | { readonly is: 'temperature'; readonly place: Place; readonly temperature: number }
  | (InCase & { readonly is: 'heat'; readonly place: Place; readonly power: number })
);

export type ConditionOf<Is extends Condition['is']> = Extract<Condition, { is: Is }>;

/** One that stays where it is. */
export function fixedSupport(place: Place, axes: readonly number[]): Condition {
  return { kind: 'condition', is: 'support', place, axes, move: [0, 0, 0] };
}

export function conditionsOf<Is extends Condition['is']>(
  conditions: readonly Condition[],
  ...sorts: Is[]
): ConditionOf<Is>[] {
  return conditions.filter((condition): condition is ConditionOf<Is> =>
    sorts.some((sort) => sort === condition.is),
  );
}

export function describeCondition(condition: Condition): string {
  return `${condition.is === 'heat' ? 'heat source' : condition.is}${'place' in condition ? ` ${describePlace(condition.place)}` : ''}`;
}

export function describePlace({ at, within }: Pick<Place, 'at' | 'within'>): string {
  return within ? 'within a mesh' : `at ${formatPoint(at)}`;
}
