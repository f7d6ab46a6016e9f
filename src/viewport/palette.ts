import { Role } from '../toolpath/roles';
import type { Condition } from '../mechanics/conditions';

/** By role number. */
export const ROLE_COLORS: Record<Role, string> = {
  [Role.travel]: '#6cb2f0',
  [Role.crossing]: '#ff5d7a',
  [Role.outerWall]: '#f08a3c',
  [Role.innerWall]: '#f2cf63',
  [Role.solidFill]: '#a98be8',
  [Role.infill]: '#4fc0b4',
  [Role.purge]: '#9aa3b2',
  [Role.outerOverhang]: '#5b8def',
  [Role.innerOverhang]: '#5b8def',
  [Role.thinWall]: '#f4b6d2',
  [Role.bridge]: '#8fd3f4',
  [Role.support]: '#86b96b',
  [Role.supportInterface]: '#c3e08a',
  [Role.skirt]: '#c9a98a',
  [Role.brim]: '#c9a98a',
  [Role.midAir]: '#ff2d3d',
  [Role.fiber]: '#62d0ff',
};

export const MODEL_COLOR = '#b4c0d0';
export const REGION_COLOR = '#d9c455';
export const BED_COLOR = '#7f8aa0';
export const WIRE_COLOR = '#2fb0c6';
export const SELECTED_COLOR = '#74d98a';
export const CAP_COLOR = '#e2604f';

/** By `Mark`. */
export const MARK_COLORS = [MODEL_COLOR, '#e5484d', '#f0b429', '#4cc38a', CAP_COLOR];

export const DESIGN_COLOR = '#f0a35c';
export const ZONE_COLORS = { solid: '#5fb884', void: '#6c5b86' };
export const CONDITION_COLORS: Record<Condition['is'], string> = {
  support: '#3d8bff',
  force: '#ff4d5e',
  pressure: '#ff4d5e',
  gravity: '#ff4d5e',
  zone: ZONE_COLORS.solid,
  temperature: '#3fd0e0',
  heat: '#ff9d2e',
};
