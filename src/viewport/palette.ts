import { Role } from '../toolpath/roles';

/** By role number. Travel is not drawn as a bead. */
export const ROLE_COLORS: Record<Role, string> = {
  [Role.travel]: '#6cb2f0',
  [Role.crossing]: '#6cb2f0',
  [Role.outerWall]: '#f08a3c',
  [Role.innerWall]: '#f2cf63',
  [Role.solidFill]: '#a98be8',
  [Role.infill]: '#4fc0b4',
  [Role.purge]: '#9aa3b2',
};

export const MODEL_COLOR = '#b4c0d0';
export const REGION_COLOR = '#d9c455';
export const BED_COLOR = '#7f8aa0';
export const WIRE_COLOR = '#5fd0e0';
/** From low to high, rising evenly in lightness. */
export const FIELD_COLORS = ['#3b2d7e', '#2f6fa8', '#2aa79b', '#8fd05c', '#f7e65a'];
