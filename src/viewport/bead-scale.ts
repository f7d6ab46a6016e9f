import { concatenate } from '../base/arrays';
import type { Interval } from '../geometry/field/field';
import { isOnBed } from '../geometry/layers/layers';
import type { MoveLayer } from '../toolpath/moves';
import type { PrinterSettings } from '../toolpath/printer/printer';
import { planSpeeds } from '../toolpath/printer/speeds';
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
  for (const { moves } of layers) {
    const { roles, widths } = moves;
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

const speedLists = new WeakMap<
  readonly MoveLayer[],
  { printer: PrinterSettings; speeds: Float32Array; span: Interval }
>();

/** The speed of every move, as G-code gave it or as the printer would take it, and the span of the beads'. */
export function surveySpeeds(layers: readonly MoveLayer[], printer: PrinterSettings) {
  const known = speedLists.get(layers);
  if (known?.printer === printer) return known;

  let [least, greatest] = [Infinity, 0];
  const lists = layers.map((layer) => {
    const speeds = layer.speeds ?? planSpeeds(layer, isOnBed(layer), printer);
    for (let move = 0; move < speeds.length; move++) {
      if (!laysBead(layer.moves.roles[move])) continue;
      least = Math.min(least, speeds[move]);
      greatest = Math.max(greatest, speeds[move]);
    }
    return speeds;
  });
  const survey = {
    printer,
    speeds: concatenate(Float32Array, lists),
    span: [Math.min(least, greatest), greatest] as const,
  };
  speedLists.set(layers, survey);
  return survey;
}

/** The values at the two ends of the color scale, for coloring by speed or by width. */
export function beadScale(
  layers: readonly MoveLayer[],
  { colorBy, printer }: Pick<ViewSettings, 'colorBy' | 'printer'>,
): Interval {
  return colorBy === 'speed' ? surveySpeeds(layers, printer).span : surveyBeads(layers).widths;
}
