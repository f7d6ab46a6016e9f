/** What a move is for. Paths hold only the roles that lay a bead. */
export const Role = {
  /** A move without extrusion that stays over the part, where ooze does no harm. */
  travel: 0,
  /** A move without extrusion that may leave the part. */
  crossing: 1,
  outerWall: 2,
  innerWall: 3,
  solidFill: 4,
  infill: 5,
  /** The line that gets the filament flowing before the part begins. */
  purge: 6,
} as const;

export type Role = (typeof Role)[keyof typeof Role];

export interface RoleTraits {
  readonly title: string;
  /** The name in `;TYPE:` comments. These are PrusaSlicer's, which viewers and hosts know. */
  readonly comment: string;
  /** Within an island, lower stages print first: the outer wall then has an inner one to lean on. */
  readonly stage: number;
}

/** By role number. */
export const ROLE_TRAITS: readonly RoleTraits[] = [
  { title: 'Travel', comment: '', stage: 0 },
  { title: 'Travel outside', comment: '', stage: 0 },
  { title: 'Outer wall', comment: 'External perimeter', stage: 2 },
  { title: 'Inner wall', comment: 'Perimeter', stage: 1 },
  { title: 'Solid fill', comment: 'Solid infill', stage: 3 },
  { title: 'Infill', comment: 'Internal infill', stage: 3 },
  { title: 'Purge', comment: 'Custom', stage: 0 },
];

export function laysBead(role: number): boolean {
  return role > Role.crossing;
}
