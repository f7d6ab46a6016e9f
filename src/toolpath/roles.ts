/** What a move is for. */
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
  /** A stretch of wall that is more than half off the layer below. */
  outerOverhang: 7,
  innerOverhang: 8,
  /** A single bead along the middle of something too narrow for a loop. */
  thinWall: 9,
  bridge: 10,
  support: 11,
  supportInterface: 12,
  skirt: 13,
  brim: 14,
  /** Only in a report: a bead with nothing under it. */
  midAir: 15,
  /** A bead with a continuous fiber in it, which must be cut. */
  fiber: 16,
} as const;

export type Role = (typeof Role)[keyof typeof Role];

/** Within an island, lower stages print first: the outer wall then has an inner one to lean on. */
export const Stage = {
  skirt: 0,
  brim: 1,
  support: 2,
  innerWall: 3,
  outerWall: 4,
  fill: 5,
} as const;

export interface RoleTraits {
  readonly title: string;
  /** The name in `;TYPE:` comments. These are PrusaSlicer's, which viewers and hosts know. */
  readonly comment: string;
  readonly stage: number;
}

/** By role number. */
export const ROLE_TRAITS: readonly RoleTraits[] = [
  { title: 'Travel', comment: '', stage: Stage.fill },
  { title: 'Travel outside', comment: '', stage: Stage.fill },
  { title: 'Outer wall', comment: 'External perimeter', stage: Stage.outerWall },
  { title: 'Inner wall', comment: 'Perimeter', stage: Stage.innerWall },
  { title: 'Solid fill', comment: 'Solid infill', stage: Stage.fill },
  { title: 'Infill', comment: 'Internal infill', stage: Stage.fill },
  { title: 'Purge', comment: 'Custom', stage: Stage.skirt },
  { title: 'Overhang', comment: 'Overhang perimeter', stage: Stage.outerWall },
  { title: 'Overhang', comment: 'Overhang perimeter', stage: Stage.innerWall },
  { title: 'Thin wall', comment: 'Gap fill', stage: Stage.fill },
  { title: 'Bridge', comment: 'Bridge infill', stage: Stage.fill },
  { title: 'Support', comment: 'Support material', stage: Stage.support },
  { title: 'Support roof', comment: 'Support material interface', stage: Stage.support },
  { title: 'Skirt', comment: 'Skirt/Brim', stage: Stage.skirt },
  { title: 'Brim', comment: 'Skirt/Brim', stage: Stage.brim },
  { title: 'In mid-air', comment: 'Overhang perimeter', stage: Stage.fill },
  { title: 'Fiber', comment: 'Solid infill', stage: Stage.fill },
];

export function laysBead(role: number): boolean {
  return role > Role.crossing;
}

export function isOverhang(role: number): boolean {
  return role === Role.outerOverhang || role === Role.innerOverhang;
}

export function isSupport(role: number): boolean {
  return role === Role.support || role === Role.supportInterface;
}

/** In mm: the most air between a part and a support that still holds it. */
export const WIDEST_SUPPORT_GAP = 0.45;
