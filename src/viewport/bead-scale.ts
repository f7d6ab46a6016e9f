import type { Interval } from '../geometry/field';
import type { MoveLayer } from '../toolpath/moves';
import { speedOf } from '../toolpath/printer';
import { laysBead, Role } from '../toolpath/roles';
import type { ViewSettings } from './settings';

interface BeadSurvey {
  readonly roles: readonly Role[];
  readonly widths: Interval;
}

const surveys = new WeakMap<readonly MoveLayer[], BeadSurvey>();

/** The roles and the widths that some layers' beads have. */
export function surveyBeads(layers: readonly MoveLayer[]): BeadSurvey {
  const known = surveys.get(layers);
  if (known) return known;

  let [present, least, greatest] = [0, Infinity, 0];
  for (const {
    moves: { roles, widths },
  } of layers) {
    for (let move = 0; move < roles.length; move++) {
      if (!laysBead(roles[move])) continue;
      present |= 1 << roles[move];
      least = Math.min(least, widths[move]);
      greatest = Math.max(greatest, widths[move]);
    }
  }
  const survey = {
    roles: Object.values(Role).filter((role) => (present >> role) & 1),
    widths: [Math.min(least, greatest), greatest] as const,
  };
  surveys.set(layers, survey);
  return survey;
}

/** The values at the two ends of the color scale, for coloring by speed or by width. */
export function beadScale(
  layers: readonly MoveLayer[],
  { colorBy, printer }: Pick<ViewSettings, 'colorBy' | 'printer'>,
): Interval {
  const { roles, widths } = surveyBeads(layers);
  if (colorBy !== 'speed') return widths;
  const speeds = roles.flatMap((role) => [
    speedOf(role, true, printer),
    speedOf(role, false, printer),
  ]);
  return [Math.min(...speeds), Math.max(...speeds)];
}
